import type { Into, Result } from "@gil-ts/codec/algorithm";
import { type MutableView, option, type View } from "@gil-ts/core";
import type { EdgeOptions } from "./window/edge.js";
import { type Algorithm, operationOf, run, square } from "./window/plan.js";
import { slidingFilter } from "./window/sliding.js";

export interface BoxBlurOptions extends EdgeOptions {
  /** The square's side is twice this, plus one. From 0 to 10000. */
  readonly radius: number;
}

const options = () => ({
  radius: option.integer({ summary: "how far the square reaches", min: 0, max: 10000, required: true }),
});

const algorithm: Algorithm<ReturnType<typeof options>> = {
  options,
  plan: ({ radius }) => ({ shape: square(radius), filters: (frame) => [slidingFilter(frame, "add", radius)] }),
};

/** The mean of the square around each pixel. Colours are weighted by alpha. */
export function boxBlur<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: BoxBlurOptions & Into<W>,
): Result<V, W>;
export function boxBlur(view: View, options: Into<MutableView>): View {
  return run("boxBlur", algorithm, view, options);
}

export const boxBlurOperation = /* @__PURE__ */ operationOf("box-blur", "blur with the mean of a square", algorithm);
