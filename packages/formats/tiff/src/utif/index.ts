import { compatible, defineFormat, gray8, rgb8 } from "@gil-ts/core";
import { fileFormat } from "../format.js";
import { match, pixelFormats } from "../pixel-formats.js";
import { openTiffReader } from "../reader.js";
import { utifDecompressor } from "./decompressor.js";
import { openUtifWriter } from "./writer.js";

export type { TiffDetails } from "../layout.js";

/** Reads TIFF and BigTIFF with the decompressors of utif, and writes one uncompressed page. */
export const tiff = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  backend: "utif",
  read: {
    pixelFormats,
    match,
    open: (device, _settings, context) => openTiffReader(device, context, utifDecompressor),
  },
  write: {
    pixelFormats,
    metadata: ["icc", "density", "orientation"],
    // A TIFF palette has no alpha.
    indexFormat: ({ palette }) =>
      compatible(palette.pixelFormat, rgb8) && palette.entries.length <= 256 ? gray8 : undefined,
    open: (device, header, _settings, context) => openUtifWriter(device, header, context),
  },
});
