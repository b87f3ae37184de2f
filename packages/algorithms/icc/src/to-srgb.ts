import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type Image, type MutableView, type PixelFormat, type View } from "@gil-ts/core";
import { type ConvertProfileOptions, convertProfile } from "./convert-profile.js";
import { srgbPlan } from "./srgb-plan.js";

/** An image in sRGB, with no profile or `metadata.color`. Gray stays gray, and everything else becomes RGB. */
export function toSrgb<F extends PixelFormat = PixelFormat, W extends MutableView | undefined = undefined>(
  view: View,
  options?: Omit<ConvertProfileOptions<F>, "to"> & Into<W>,
): Promise<Result<View, W, Image<F>>> {
  return convertProfile<F, W>(view, { ...options, to: "srgb" });
}

function defineSrgb() {
  const planned = defineOperation({
    name: "srgb",
    summary: "convert from the image's ICC profile to sRGB",
    accepts: ({ colorSpace }) => colorSpace.toRgb !== undefined,
    rowwise: true,
    plan: srgbPlan,
  });
  // Callers may rely on getting a promise, even for a picture that needs no work.
  return Object.freeze<typeof planned>({ ...planned, apply: (...given) => Promise.resolve(planned.apply(...given)) });
}

/**
 * `toSrgb` as a step, which takes CMYK without a profile for the inks of a SWOP press. In a pipeline, a profile that
 * cannot be used gives a warning in place of an error, and so does the tone mapping of HDR.
 */
export const srgbOperation = /* @__PURE__ */ defineSrgb();
