import {
  applyPlan,
  asFloat64,
  checkView,
  filterStage,
  type Into,
  type Result,
  type RowFilter,
} from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  type Header,
  type MutableView,
  type OptionValues,
  option,
  resolveOptions,
  type SampleArray,
  type StagePlan,
  tightRowBytes,
  type View,
} from "@gil-ts/core";
import { boxMean, gaussianMean, meanMemory, rowRing } from "./local-mean.js";
import { luminosityFormat } from "./planes.js";
import { byOption, type ToneOptions, usesLuminosity } from "./tone.js";

export interface AdaptiveThresholdOptions extends ToneOptions {
  /** The side of the square around each pixel: odd, and wider than the strokes that should stay black. */
  readonly size: number;
  /** How far below the local mean the threshold lies, in the channel's own units. Default 4% of its range. */
  readonly bias?: number;
  /** "box" (the default) weighs the square evenly, and "gaussian" with a sigma of a sixth of `size`. */
  readonly window?: "box" | "gaussian";
  readonly rule?: "binary" | "binary-inverted";
}

const MAX_SIZE = 2001;
/** Default bias, as a share of the range: large enough that paper grain stays above the threshold. */
const DEFAULT_BIAS = 0.04;
/** A share of the range that is above the rounding in a mean, so that a flat area is never brighter than itself. */
const ROUNDING = 1e-10;

const schema = () => ({
  size: option.odd({ summary: "the side of the square around each pixel", min: 3, max: MAX_SIZE, required: true }),
  bias: option.number({ summary: "how far below the local mean the threshold lies (4% of the range if not given)" }),
  window: option.choice(["box", "gaussian"], { summary: "how the square is weighted", default: "box" }),
  rule: option.choice(["binary", "binary-inverted"], { summary: "which side becomes white", default: "binary" }),
  by: byOption(),
});

type Options = OptionValues<ReturnType<typeof schema>>;

/** The threshold as a filter on rows of float64 samples, which `header` describes. */
function thresholdFilter(header: Header, { size, bias, rule, window }: Options): RowFilter {
  const { pixelFormat } = header;
  const { order } = pixelFormat.layout;
  const colors = order.length;
  const radius = (size - 1) / 2;
  const mean = window === "box" ? boxMean(header, radius) : gaussianMean(header, radius, size / 6);
  const rowAt = rowRing(header, radius + 1);

  const take = (y: number, row: SampleArray) => {
    const kept = rowAt(y);
    kept.set(row);
    for (let at = 0; at < kept.length; at++) {
      if (Number.isFinite(kept[at])) continue;
      const { min, max } = pixelFormat.channels[order[at % colors]];
      kept[at] = kept[at] > 0 ? max : min;
    }
    mean.take(y, kept);
  };
  const make = (y: number, row: SampleArray) => {
    const values = rowAt(y);
    mean.make(y, row);
    for (const [first, color] of order.entries()) {
      const { min, max } = pixelFormat.channels[color];
      const margin = (bias ?? DEFAULT_BIAS * (max - min)) - ROUNDING * (max - min);
      const [light, dark] = rule === "binary" ? [max, min] : [min, max];
      const isAlpha = color === "alpha";
      for (let at = first; at < values.length; at += colors) {
        row[at] = isAlpha ? values[at] : values[at] > row[at] - margin ? light : dark;
      }
    }
  };
  return { pixelFormat, needs: mean.needs, take, make };
}

function plan(header: Header, options: Options): StagePlan {
  const { width, height, pixelFormat: stored } = header;
  const pixelFormat = asFloat64(usesLuminosity(stored, options.by) ? luminosityFormat(stored) : stored);
  const working = { pixelFormat, width, height };
  const radius = (options.size - 1) / 2;
  // The filter keeps the rows that await their means, and the stage's two bands hold at least a row each.
  const rows = Math.min(radius + 1, height) + 2;
  return {
    needs: "window",
    header,
    memory: meanMemory(working, radius) + rows * tightRowBytes(pixelFormat, width),
    stage: () => filterStage(thresholdFilter(working, options), header),
  };
}

/** Compares each pixel with the mean of those around it, so that uneven light does not matter. */
export function adaptiveThreshold<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: AdaptiveThresholdOptions & Into<W>,
): Result<V, W>;
export function adaptiveThreshold(
  view: View,
  { into, ...options }: Partial<AdaptiveThresholdOptions> & Into<MutableView> = {},
): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("adaptiveThreshold", schema(), options)), into);
}

export const adaptiveThresholdOperation = /* @__PURE__ */ defineOperation({
  name: "adaptive-threshold",
  summary: "make black what is darker than the square around it, and the rest white",
  options: /* @__PURE__ */ schema(),
  plan,
});
