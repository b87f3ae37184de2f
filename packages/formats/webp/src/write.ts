import { truthfulMetadata } from "@gil-ts/codec";
import { defineFormat, option } from "@gil-ts/core";
import { fileFormat, pixelFormats } from "./format.js";
import { openWebpWriter } from "./writer.js";

/** Writes lossy and lossless WebP, still or animated. */
export const webp = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  write: {
    pixelFormats,
    settings: {
      quality: /* @__PURE__ */ option.integer({
        summary: "of lossy colour; higher is larger and truer",
        min: 0,
        max: 100,
        default: 80,
      }),
      lossless: /* @__PURE__ */ option.boolean({ summary: "keep every sample exactly", default: false }),
      effort: /* @__PURE__ */ option.integer({ summary: "higher is slower and smaller", min: 0, max: 6, default: 4 }),
    },
    metadata: ["icc", "orientation", "exif", "xmp", "frame"],
    sequence: "frames",
    correctMetadata: truthfulMetadata,
    loss: 0.02,
    open: (device, header, settings, context) => openWebpWriter(device, header, settings, context),
  },
});
