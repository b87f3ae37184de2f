import { applyPlan, checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  type Header,
  type MutableView,
  resolveOptions,
  type StagePlan,
  type View,
} from "@gil-ts/core";
import { lookupMap, lookupMemory, unchanged } from "./plane-map.js";
import { inColor } from "./recolor.js";
import { byOption, type ToneOptions } from "./tone.js";
import { globalTonePlan } from "./tone-plan.js";

function plan(header: Header, { by = "luminosity" }: ToneOptions): StagePlan {
  return globalTonePlan(header, {
    by,
    recolor: inColor,
    memory: ({ channels }) => lookupMemory(channels),
    mapOf({ values, ranks, total }, channel) {
      if (values.length < 2) return unchanged;
      const { min, max } = channel;
      const darkest = ranks[0];
      return lookupMap(channel, values, (at) => min + ((max - min) * (ranks[at] - darkest)) / (total - darkest));
    },
  });
}

/** Spreads the values so that the histogram is as flat as it can be, from the channel's minimum to its maximum. */
export function equalize<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: ToneOptions & Into<W>,
): Result<V, W>;
export function equalize(view: View, { into, ...options }: ToneOptions & Into<MutableView> = {}): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("equalize", { by: byOption() }, options)), into);
}

export const equalizeOperation = /* @__PURE__ */ defineOperation({
  name: "equalize",
  summary: "spread the tones evenly, keeping hues",
  plan: (header) => plan(header, {}),
});
