import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, type MutableView, resolveOptions, type View } from "@gil-ts/core";
import { applyCurve } from "./curve.js";

/** The negative: each colour is mirrored in its range. */
export function invert<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: Into<W>,
): Result<V, W>;
export function invert(view: View, { into, ...rest }: Into<MutableView> = {}): View {
  resolveOptions("invert", {}, rest);
  return applyCurve(view, into, (value) => 1 - value);
}

export const invertOperation = /* @__PURE__ */ defineOperation({
  name: "invert",
  summary: "make the negative",
  rowwise: true,
  apply: (view) => invert(view),
});
