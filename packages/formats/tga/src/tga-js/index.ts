import { defineFormat, gray8, grayAlpha8, rgb8, rgba8 } from "@gil-ts/core";
import { fileFormat } from "../format.js";
import { openReader } from "./reader.js";

export type { TgaExtension } from "../extension.js";
export type { TgaImageType, TgaOrigin } from "../header.js";
export type { TgaDetails } from "../open.js";

/** Reads TGA through tga-js, which holds whole images and has no encoder. */
export const tga = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  backend: "tga-js",
  read: {
    pixelFormats: [gray8, grayAlpha8, rgb8, rgba8],
    open: (device, _settings, context) => openReader(device, context),
  },
});
