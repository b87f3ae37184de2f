import { zeroAlphaOption } from "@gil-ts/codec/raster";
import { defineFormat } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { pixelFormats } from "./pixel-formats.js";
import { openTgaReader } from "./reader.js";

export type { TgaExtension } from "./extension.js";
export type { TgaImageType, TgaOrigin } from "./header.js";
export type { TgaDetails } from "./open.js";

/** Reads TGA. */
export const tga = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: {
    pixelFormats,
    settings: { zeroAlpha: zeroAlphaOption },
    open: (device, settings, context) => openTgaReader(device, settings, context),
  },
});
