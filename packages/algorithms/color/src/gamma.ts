import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { applyCurve } from "./curve.js";

export interface GammaOptions {
  /** Above 1 lightens, and below 1 darkens. */
  readonly gamma: number;
}

const schema = () => ({
  gamma: option.number({ summary: "the inverse of the power", min: 0.001, max: 1000, required: true }),
});

/** Raises each colour, as a fraction of its range, to the power 1 / `gamma`. Negative floats keep their sign. */
export function gamma<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: GammaOptions & Into<W>,
): Result<V, W>;
export function gamma(view: View, { into, ...options }: Partial<GammaOptions> & Into<MutableView> = {}): View {
  const power = 1 / resolveOptions("gamma", schema(), options).gamma;
  return applyCurve(view, into, (value) => Math.sign(value) * Math.abs(value) ** power);
}

export const gammaOperation = /* @__PURE__ */ defineOperation({
  name: "gamma",
  summary: "lighten (above 1) or darken the middle tones",
  options: /* @__PURE__ */ schema(),
  rowwise: true,
  apply: (view, options) => gamma(view, options),
});
