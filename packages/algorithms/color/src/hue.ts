import { applyPlan, checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type Header, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { chromaPlan } from "./chroma.js";
import { goesThroughRgb } from "./through-rgb.js";

export interface HueOptions {
  /** The angle to turn by. A positive one takes red towards yellow and green. */
  readonly degrees: number;
}

const schema = () => ({
  degrees: option.number({ summary: "the angle by which hues are turned", required: true }),
});

function plan(header: Header, { degrees }: HueOptions) {
  const radians = ((degrees % 360) * Math.PI) / 180;
  return chromaPlan("hue", header, Math.cos(radians), Math.sin(radians));
}

/** Turns each pixel's hue around the colour wheel and keeps its luminance, as CSS's `hue-rotate()` does. */
export function hue<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: HueOptions & Into<W>,
): Result<V, W>;
export function hue(view: View, { into, ...options }: Partial<HueOptions> & Into<MutableView> = {}): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("hue", schema(), options)), into);
}

/** The `hue` function as a step of a pipeline. */
export const hueOperation = /* @__PURE__ */ defineOperation({
  name: "hue",
  summary: "turn the hues around the colour wheel",
  options: /* @__PURE__ */ schema(),
  accepts: goesThroughRgb,
  rowwise: true,
  plan,
});
