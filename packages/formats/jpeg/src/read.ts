import { cmyk8, defineFormat, gray8, rgb8 } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { openJpegReader } from "./reader.js";

export type { JpegDetails } from "./header.js";

/** Reads baseline, extended and progressive JPEG. */
export const jpeg = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: { pixelFormats: [gray8, rgb8, cmyk8], open: (device, _settings, context) => openJpegReader(device, context) },
});
