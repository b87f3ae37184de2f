import { applyStage, asFloat64, checkView, filterStage, type Into, type Result } from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  type Header,
  type MutableView,
  type OptionValues,
  option,
  type RowStage,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { luminosityFormat } from "./planes.js";
import { byOption, type ToneOptions, usesLuminosity } from "./tone.js";
import { boxWindow, gaussianWindow, rowRing } from "./window.js";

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
/** Enough to keep the grain of paper white. */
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

function stageFor(header: Header, options: OptionValues<ReturnType<typeof schema>>): RowStage {
  const { size, bias, rule, by } = options;
  const { width, height, metadata, pixelFormat: stored } = header;
  const pixelFormat = asFloat64(usesLuminosity(stored, by) ? luminosityFormat(stored) : stored);
  const { order } = pixelFormat.layout;
  const colors = order.length;
  const [shape, radius] = [{ width, height, colors }, (size - 1) / 2];
  const window = options.window === "box" ? boxWindow(shape, radius) : gaussianWindow(shape, radius, size / 6);
  const rowAt = rowRing(shape, radius + 1);

  const take = (y: number, row: ArrayLike<number>) => {
    const kept = rowAt(y);
    kept.set(row);
    for (let at = 0; at < kept.length; at++) {
      if (Number.isFinite(kept[at])) continue;
      const { min, max } = pixelFormat.channels[order[at % colors]];
      kept[at] = kept[at] > 0 ? max : min;
    }
    window.take(y, kept);
  };
  const make = (y: number, row: { [at: number]: number }) => {
    const [values, means] = [rowAt(y), window.make(y)];
    for (const [first, color] of order.entries()) {
      const { min, max } = pixelFormat.channels[color];
      const margin = (bias ?? DEFAULT_BIAS * (max - min)) - ROUNDING * (max - min);
      const [light, dark] = rule === "binary" ? [max, min] : [min, max];
      const isAlpha = color === "alpha";
      for (let at = first; at < values.length; at += colors) {
        row[at] = isAlpha ? values[at] : values[at] > means[at] - margin ? light : dark;
      }
    }
  };
  return filterStage(
    { pixelFormat, needs: window.needs, take, make },
    { pixelFormat: stored, width, height, metadata },
  );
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
  const resolved = resolveOptions("adaptiveThreshold", schema(), options);
  return applyStage(view, view, into, () => stageFor(view, resolved));
}

export const adaptiveThresholdOperation = /* @__PURE__ */ defineOperation({
  name: "adaptive-threshold",
  summary: "make black what is darker than the square around it, and the rest white",
  options: /* @__PURE__ */ schema(),
  stage: stageFor,
  apply: (view, options) => adaptiveThreshold(view, options),
});
