import { defineFormat } from "@gil-ts/core";
import { match, pixelFormats } from "./colors.js";
import { chooseDecompressor } from "./compression/choose.js";
import { fileFormat } from "./format.js";
import { openTiffReader } from "./reader.js";

export type { TiffDetails } from "./layout.js";

/** Reads TIFF and BigTIFF. */
export const tiff = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: {
    pixelFormats,
    match,
    open: (device, _settings, context) => openTiffReader(device, context, chooseDecompressor),
  },
});
