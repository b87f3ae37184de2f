import { applyPlan, checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type Header, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { chromaPlan } from "./chroma.js";
import { goesThroughRgb } from "./through-rgb.js";

export interface SaturationOptions {
  /** 0 gives grays, 1 changes nothing, and more makes colours more vivid. */
  readonly factor: number;
}

const schema = () => ({
  factor: option.number({ summary: "what distances from gray are multiplied by", min: 0, required: true }),
});

const plan = (header: Header, { factor }: SaturationOptions) => chromaPlan("saturation", header, factor, 0);

/** Multiplies each pixel's distance from gray by `factor`, as CSS's `saturate()` does. */
export function saturation<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: SaturationOptions & Into<W>,
): Result<V, W>;
export function saturation(
  view: View,
  { into, ...options }: Partial<SaturationOptions> & Into<MutableView> = {},
): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("saturation", schema(), options)), into);
}

/** The `saturation` function as a step of a pipeline. */
export const saturationOperation = /* @__PURE__ */ defineOperation({
  name: "saturation",
  summary: "make the colours duller or more vivid; 1 changes nothing",
  options: /* @__PURE__ */ schema(),
  accepts: goesThroughRgb,
  rowwise: true,
  plan,
});
