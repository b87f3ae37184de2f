import { defineFormat, option } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { ORIGINS } from "./header.js";
import { pixelFormats } from "./pixel-formats.js";
import { indexFormat, openTgaWriter } from "./writer.js";

export type { TgaOrigin } from "./header.js";

/** Writes TGA 2.0. */
export const tga = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  write: {
    pixelFormats,
    settings: {
      rle: /* @__PURE__ */ option.boolean({ summary: "compress runs of equal pixels", default: false }),
      origin: /* @__PURE__ */ option.choice(ORIGINS, {
        summary: "the corner that comes first in the file",
        default: "topLeft",
      }),
    },
    metadata: ["text"],
    indexFormat,
    open: (device, header, settings, context) => openTgaWriter(device, header, settings, context),
  },
});
