import { truthfulMetadata } from "@gil-ts/codec";
import { defineFormat } from "@gil-ts/core";
import { pixelFormats } from "../color-type.js";
import { compressionLevel } from "../compression.js";
import { fileFormat } from "../format.js";
import { WRITTEN_METADATA } from "../full-preamble.js";
import { indexFormat } from "../palette.js";
import { openPngjsReader } from "./reader.js";
import { openPngjsWriter } from "./writer.js";

export type { PngDetails } from "../header.js";
export type { PngText } from "../text.js";

/** Reads and writes PNG with pngjs, which holds the whole image in memory and runs only in Node. */
export const png = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  backend: "pngjs",
  read: { pixelFormats, open: (device, _settings, context) => openPngjsReader(device, context) },
  write: {
    pixelFormats,
    metadata: WRITTEN_METADATA,
    correctMetadata: truthfulMetadata,
    settings: {
      compressionLevel: compressionLevel(6),
    },
    indexFormat,
    open: (device, header, settings, context) => openPngjsWriter(device, header, settings, context),
  },
});
