import { defineFormat, rgb8, rgb16, rgba8, rgba16 } from "@gil-ts/core";
import { fileFormat } from "../format.js";
import { openReader } from "./reader.js";
import { openWriter } from "./writer.js";

export type { BmpMasks } from "../bit-fields.js";
export type { BmpCompression, BmpDetails } from "../header.js";

/** Reads BMP, and writes it with 24 bits in a pixel, through bmp-js. It holds whole images, and runs only in Node. */
export const bmp = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  backend: "bmp-js",
  read: {
    pixelFormats: [rgb8, rgba8, rgb16, rgba16],
    open: (device, _settings, context) => openReader(device, context),
  },
  write: {
    pixelFormats: [rgb8],
    metadata: ["density"],
    open: (device, header, _settings, context) => openWriter(device, header, context),
  },
});
