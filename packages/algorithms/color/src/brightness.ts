import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { applyCurve } from "./curve.js";

export interface BrightnessOptions {
  /** 0 gives black, and 1 changes nothing. */
  readonly factor: number;
}

const schema = () => ({
  factor: option.number({ summary: "what the colours are multiplied by", min: 0, required: true }),
});

/** Multiplies each colour by `factor`. */
export function brightness<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: BrightnessOptions & Into<W>,
): Result<V, W>;
export function brightness(
  view: View,
  { into, ...options }: Partial<BrightnessOptions> & Into<MutableView> = {},
): View {
  const { factor } = resolveOptions("brightness", schema(), options);
  return applyCurve(view, into, (value) => value * factor);
}

export const brightnessOperation = /* @__PURE__ */ defineOperation({
  name: "brightness",
  summary: "multiply the colours; 1 changes nothing",
  options: /* @__PURE__ */ schema(),
  rowwise: true,
  apply: (view, options) => brightness(view, options),
});
