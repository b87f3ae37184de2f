import {
  applyPlan,
  checkView,
  type Into,
  pixelPlan,
  premultiplyPixels,
  type Result,
  unpremultiplyPixels,
} from "@gil-ts/codec/algorithm";
import { type Header, type MutableView, resolveOptions, type View, viewPlan } from "@gil-ts/core";
import { type Fill, mapPlan } from "./map-plan.js";

function applyToAlpha(name: string, fill: Fill, view: View, { into, ...rest }: Into<MutableView> = {}): View {
  checkView(view);
  resolveOptions(name, {}, rest);
  const planFor = (colors: Header) => (colors.pixelFormat.hasAlpha ? mapPlan(colors, fill) : viewPlan(colors));
  return applyPlan(view, pixelPlan(view, "colors", planFor), into);
}

/** Multiplies each colour by alpha, for code that wants it so. Everything in gil-ts takes alpha to be straight. */
export function premultiply<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: Into<W>,
): Result<V, W>;
export function premultiply(view: View, options?: Into<MutableView>): View {
  return applyToAlpha("premultiply", premultiplyPixels, view, options);
}

/** Divides each colour by alpha. Those of a fully transparent pixel become their channel's minimum. */
export function unpremultiply<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: Into<W>,
): Result<V, W>;
export function unpremultiply(view: View, options?: Into<MutableView>): View {
  return applyToAlpha("unpremultiply", unpremultiplyPixels, view, options);
}
