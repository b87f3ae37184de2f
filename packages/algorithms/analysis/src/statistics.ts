import { checkView } from "@gil-ts/codec/algorithm";
import { type Color, type FormatOf, type Measurement, resolveOptions, type View } from "@gil-ts/core";
import { countAt, type Distribution, distributionCollector, sumOf, valueAt } from "./distribution.js";
import { type MaskOptions, maskOption } from "./mask.js";
import { measured, meterOf } from "./meter.js";
import { colorPlanes } from "./planes.js";
import { finish } from "./work.js";

/** Of one colour's finite values, without nodata. If there are none, `count` is 0 and the rest are NaN. */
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

const schema = () => ({ mask: maskOption() });

function summarize(distribution: Distribution): Statistics {
  const { values, total } = distribution;
  const mean = finish(sumOf(distribution)) / total;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] - mean) ** 2 * countAt(distribution, at);
  const variance = squares / total;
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

/** `statistics` for an image that comes a band at a time. Beyond 16 bits it holds every value, to find the median. */
export const statisticsMeasurement: Measurement<ReturnType<typeof schema>, Record<string, Statistics>, "statistics"> = {
  name: "statistics",
  options: /* @__PURE__ */ schema(),
  // A mask ties each pixel to its place.
  unordered: ({ mask }) => !mask,
  measure(header, { mask }) {
    const planes = colorPlanes(header);
    return meterOf(header, planes, distributionCollector(header, planes), mask, summarize);
  },
};

/** The statistics of each colour, alpha too, in its channel's own units. */
export function statistics<V extends View>(view: V, options?: MaskOptions): Record<Color<FormatOf<V>>, Statistics>;
export function statistics(view: View, options?: MaskOptions): Record<string, Statistics> {
  checkView(view);
  return measured(statisticsMeasurement.measure(view, resolveOptions("statistics", schema(), options)), view);
}
