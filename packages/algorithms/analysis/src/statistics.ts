import { checkView } from "@gil-ts/codec/algorithm";
import { type Color, type FormatOf, resolveOptions, type View } from "@gil-ts/core";
import { countBytes } from "./bytes.js";
import { type Distribution, distributionOf, valueAt } from "./distribution.js";
import { type MaskOptions, maskOption, selectionOf } from "./mask.js";

/** Of one colour's finite values. If there are none, `count` is 0 and the rest are NaN. */
export interface Statistics {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** Of an even count, halfway between the middle two. */
  readonly median: number;
  /** Of the population: divided by `count`. */
  readonly variance: number;
  readonly standardDeviation: number;
}

function summarize(distribution: Distribution): Statistics {
  const { values, counts, total } = distribution;
  const mean = values.reduce((sum, value, at) => sum + value * counts[at], 0) / total;
  const variance = values.reduce((sum, value, at) => sum + (value - mean) ** 2 * counts[at], 0) / total;
  const middle = (total - 1) / 2;
  return {
    count: total,
    min: values.at(0) ?? NaN,
    max: values.at(-1) ?? NaN,
    mean,
    median: (valueAt(distribution, Math.floor(middle)) + valueAt(distribution, Math.ceil(middle))) / 2,
    variance,
    standardDeviation: Math.sqrt(variance),
  };
}

/** The statistics of each colour, alpha too, in its channel's own units. */
export function statistics<V extends View>(view: V, options?: MaskOptions): Record<Color<FormatOf<V>>, Statistics>;
export function statistics(view: View, options?: MaskOptions): Record<string, Statistics> {
  checkView(view);
  const selection = selectionOf(view, resolveOptions("statistics", { mask: maskOption() }, options).mask);
  const byteCounts = countBytes(view, selection);
  return Object.fromEntries(
    view.pixelFormat.colorSpace.colors.map((color, at) => [
      color,
      summarize(distributionOf(view.channel(color), selection, byteCounts?.[at])),
    ]),
  );
}
