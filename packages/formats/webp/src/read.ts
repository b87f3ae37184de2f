import { defineFormat } from "@gil-ts/core";
import { fileFormat, pixelFormats } from "./format.js";
import { openWebpReader } from "./reader.js";

export type { WebpDetails } from "./header.js";

/** Reads lossy and lossless WebP, and the frames of an animation as pages. */
export const webp = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: { pixelFormats, open: (device, _settings, context) => openWebpReader(device, context) },
});
