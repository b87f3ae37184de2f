import { zeroAlphaOption } from "@gil-ts/codec/raster";
import { bgr565, defineFormat, gray1, gray2, gray4, gray8, option, rgb8, rgb16, rgba8, rgba16 } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { bgr555, bgra4444, bgra5551 } from "./pixel-formats.js";
import { openBmpReader } from "./reader.js";

export type { BmpMasks } from "./bit-fields.js";
export type { BmpCompression, BmpDetails } from "./header.js";

/** Reads Windows and OS/2 BMP. */
export const bmp = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: {
    pixelFormats: [rgb8, rgba8, gray1, gray2, gray4, gray8, bgr565, bgr555, bgra5551, bgra4444, rgb16, rgba16],
    settings: {
      keepPalette: /* @__PURE__ */ option.boolean({
        summary: "read a gray ramp as a palette, not as gray",
        default: false,
      }),
      zeroAlpha: zeroAlphaOption,
    },
    open: (device, settings, context) => openBmpReader(device, settings, context),
  },
});
