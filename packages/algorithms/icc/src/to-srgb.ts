import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type Image, type MutableView, type PixelFormat, type View } from "@gil-ts/core";
import { type ConvertProfileOptions, convertProfile } from "./convert-profile.js";
import { planFor } from "./plan.js";

/** An image in sRGB, with no profile. Gray stays gray, and everything else becomes RGB. */
export function toSrgb<F extends PixelFormat = PixelFormat, W extends MutableView | undefined = undefined>(
  view: View,
  options?: Omit<ConvertProfileOptions<F>, "to"> & Into<W>,
): Promise<Result<View, W, Image<F>>> {
  return convertProfile<F, W>(view, { ...options, to: "srgb" });
}

export const srgbOperation = /* @__PURE__ */ defineOperation({
  name: "srgb",
  summary: "convert from the image's ICC profile to sRGB",
  rowwise: true,
  async apply(view) {
    const { recipe, pixelFormat, metadata } = planFor(view, { to: "srgb", intent: "perceptual" });
    // What is sRGB already is not copied, and so keeps its palette.
    return !recipe && view.is(pixelFormat) ? view.withMetadata(metadata) : toSrgb(view);
  },
});
