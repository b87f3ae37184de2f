import { option } from "@gil-ts/core";
import { pixelFormats } from "./color-type.js";
import { fileFormat, formatTag } from "./format.js";
import { openPngReader } from "./reader.js";

export type { PngDetails } from "./header.js";
export type { PngText } from "./text.js";

/** Reads PNG. */
export const png = /* @__PURE__ */ formatTag({
  ...fileFormat,
  read: {
    pixelFormats,
    settings: {
      lateMetadata: option.boolean({ summary: "look for text and EXIF after the pixels too", default: false }),
    },
    open: (device, settings, context) => openPngReader(device, settings, context),
  },
});
