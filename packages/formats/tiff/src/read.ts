import { defineFormat } from "@gil-ts/core";
import { chooseDecompressor } from "./compression/choose.js";
import { fileFormat } from "./format.js";
import { match, pixelFormats } from "./pixel-formats.js";
import { openTiffReader } from "./reader.js";

export type { TiffDetails } from "./layout.js";
export type { TiffField } from "./private-fields.js";

/** Reads TIFF and BigTIFF. */
export const tiff = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: {
    pixelFormats,
    match,
    open: (device, _settings, context) => openTiffReader(device, context, chooseDecompressor),
  },
});
