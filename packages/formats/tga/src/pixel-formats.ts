import { bgr, bgra, gray8, grayAlpha8, packedFormat, rgb8, rgba8 } from "@gil-ts/core";

export const bgr555 = /* @__PURE__ */ packedFormat(bgr, [5, 5, 5]);
export const bgra5551 = /* @__PURE__ */ packedFormat(bgra, [5, 5, 5, 1]);

export const pixelFormats = [rgb8, rgba8, gray8, grayAlpha8, bgr555, bgra5551];
