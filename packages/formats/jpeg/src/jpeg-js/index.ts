import { truthfulMetadata } from "@gil-ts/codec";
import { defineFormat, gray8, rgb8 } from "@gil-ts/core";
import { fileFormat, quality } from "../format.js";
import { METADATA_KINDS } from "../metadata.js";
import { openJpegJsReader } from "./reader.js";
import { openJpegJsWriter } from "./writer.js";

export type { JpegDetails } from "../header.js";

/** Reads and writes JPEG with jpeg-js, which holds the whole image in memory and needs no WebAssembly. */
export const jpeg = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  backend: "jpeg-js",
  read: { pixelFormats: [gray8, rgb8], open: (device, _settings, context) => openJpegJsReader(device, context) },
  write: {
    // jpeg-js always writes three components.
    pixelFormats: [rgb8],
    metadata: METADATA_KINDS,
    correctMetadata: truthfulMetadata,
    settings: {
      quality,
    },
    loss: 0.01,
    open: async (device, header, settings, context) => openJpegJsWriter(device, header, settings, context),
  },
});
