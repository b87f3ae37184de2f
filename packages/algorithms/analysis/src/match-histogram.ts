import { applyPlan, checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import {
  GilError,
  type Header,
  isView,
  type MutableView,
  type OptionValues,
  option,
  resolveOptions,
  type StagePlan,
  type View,
} from "@gil-ts/core";
import { collect } from "./collector.js";
import { countAt, distributionCollector, firstReaching } from "./distribution.js";
import { alphaOf } from "./mask.js";
import { lookupMap, unchanged } from "./plane-map.js";
import { channelPlanes, luminosityPlanes, type Planes } from "./planes.js";
import { inColor } from "./recolor.js";
import { byOption, type ToneOptions } from "./tone.js";
import { globalTonePlan } from "./tone-plan.js";

export interface MatchHistogramOptions extends ToneOptions {
  /** Of any size and depth. To match by channel, it must have the same colours. */
  readonly reference: View;
}

const schema = () => ({
  reference: option.custom({ expected: "a view", accepts: isView }, { summary: "the image to match", required: true }),
  by: byOption(),
});

function planeOf(reference: View, color: string): Planes {
  const { pixelFormat } = reference;
  if (color === "gray") return luminosityPlanes(reference);
  if (pixelFormat.colorSpace.colors.includes(color)) return channelPlanes(reference, color);
  throw new GilError("INCOMPATIBLE", `The reference is ${pixelFormat.name}, which has no ${color} to match.`);
}

/** No Operation has this plan, so its `memory` is never read and leaves out what the reference takes. */
function plan(header: Header, { reference, by }: OptionValues<ReturnType<typeof schema>>): StagePlan {
  return globalTonePlan(header, {
    by,
    recolor: inColor,
    *mapOf(own, to, color) {
      const model = planeOf(reference, color);
      const [wanted] = yield* collect(reference, model, distributionCollector(reference, model), alphaOf(reference));
      if (wanted.total === 0) throw new GilError("INVALID_ARGUMENT", "The reference has no visible pixels to match.");
      if (own.total === 0) return unchanged;
      const [from] = model.channels;
      const scale = (to.max - to.min) / (from.max - from.min);
      const results = new Float64Array(own.values.length).map((_, at) => {
        // Equal pixels take the middle of their ranks. The top one would brighten every flat area.
        const middle = ((own.ranks[at] - countAt(own, at) / 2) * wanted.total) / own.total;
        return to.min + scale * (wanted.values[firstReaching(wanted.ranks, middle)] - from.min);
      });
      return lookupMap(to, own.values, (at) => results[at]);
    },
  });
}

/** Gives each value the one that stands at the same rank in the reference. */
export function matchHistogram<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: MatchHistogramOptions & Into<W>,
): Result<V, W>;
export function matchHistogram(
  view: View,
  { into, ...options }: Partial<MatchHistogramOptions> & Into<MutableView> = {},
): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("matchHistogram", schema(), options)), into);
}
