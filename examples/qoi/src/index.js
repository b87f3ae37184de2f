import { hasBytes } from "@gil-ts/codec";
import { defineFormat, option, rgb8, rgba8 } from "@gil-ts/core";
import { MAGIC } from "./format.js";
import { openReader } from "./reader.js";
import { openWriter } from "./writer.js";

export const qoi = defineFormat({
  name: "qoi",
  extensions: ["qoi"],
  mimeType: "image/qoi",
  detect: (firstBytes) => hasBytes(firstBytes, MAGIC),
  read: { pixelFormats: [rgb8, rgba8], open: openReader },
  write: {
    pixelFormats: [rgb8, rgba8],
    settings: { linear: option.boolean({ summary: "mark the colours as linear, not sRGB", default: false }) },
    open: openWriter,
  },
});

export default [qoi];
