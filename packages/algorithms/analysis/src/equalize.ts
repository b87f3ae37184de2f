import { checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import { copyPixels, defineOperation, type MutableView, resolveOptions, type View } from "@gil-ts/core";
import { distributionOf, ranksOf, remap } from "./distribution.js";
import { visiblePixels } from "./mask.js";
import { applyTone, byOption, inColor, type ToneOptions } from "./tone.js";

/** Spreads the values so that the histogram is as flat as it can be, from the channel's minimum to its maximum. */
export function equalize<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: ToneOptions & Into<W>,
): Result<V, W>;
export function equalize(view: View, { into, ...options }: ToneOptions & Into<MutableView> = {}): View {
  checkView(view);
  const { by } = resolveOptions("equalize", { by: byOption() }, options);
  const visible = visiblePixels(view);
  return applyTone(view, { by, into }, inColor, (plane, target) => {
    const distribution = distributionOf(plane, visible);
    const { values, counts, total } = distribution;
    if (values.length < 2) return copyPixels(plane, target);
    const { min, max } = plane.pixelFormat.channels.gray;
    const results = ranksOf(distribution).map((rank) => min + ((max - min) * (rank - counts[0])) / (total - counts[0]));
    remap(plane, target, values, results);
  });
}

export const equalizeOperation = /* @__PURE__ */ defineOperation({
  name: "equalize",
  summary: "spread the tones evenly, keeping hues",
  apply: (view) => equalize(view),
});
