import { truthfulMetadata } from "@gil-ts/codec";
import { compatible, defineFormat, gray1, gray4, gray8, gray16, type PixelFormat, rgb8 } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { bitFormatOf, pixelFormats } from "./pixel-formats.js";
import { settingsSchema } from "./writer/plan.js";
import { openTiffWriter } from "./writer/writer.js";

export type { TiffField } from "./private-fields.js";

/** Writes TIFF, and BigTIFF when the size needs it. */
export const tiff = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  write: {
    pixelFormats: pixelFormats as readonly PixelFormat[],
    match(pixelFormat) {
      const stored = bitFormatOf(pixelFormat);
      return stored && compatible(stored, pixelFormat) ? stored : undefined;
    },
    settings: /* @__PURE__ */ settingsSchema(),
    metadata: [
      "icc",
      "density",
      "resolution",
      "orientation",
      "minIsWhite",
      "nodata",
      "georeference",
      "calibration",
      "exif",
      "xmp",
      "iptc",
      "text",
      "tiffFields",
    ],
    correctMetadata: truthfulMetadata,
    sequence: "pages",
    pixelFormatsFor: ({ compression }) => (compression === "g4" ? [gray1] : undefined),
    indexFormat({ palette: { pixelFormat, entries } }, { compression }) {
      // A TIFF palette has no alpha.
      if (!compatible(pixelFormat, rgb8) || compression === "g4") return undefined;
      // Baseline readers need not know 1- or 2-bit palettes.
      return [gray4, gray8, gray16].find(({ bitsPerPixel }) => entries.length <= 2 ** bitsPerPixel);
    },
    open: openTiffWriter,
  },
});
