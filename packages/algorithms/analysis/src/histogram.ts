import { checkView } from "@gil-ts/codec/algorithm";
import {
  type Channel,
  type Color,
  type FormatOf,
  forEachPixel,
  GilError,
  option,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { countBytes } from "./bytes.js";
import { type MaskOptions, maskOption, type Selection, selectionOf } from "./mask.js";
import { luminosityOf, type Plane } from "./planes.js";

/** Bins of equal width. Values outside them count in the first or last, and NaN in none. */
export interface Histogram {
  /** Where the first bin starts: the channel's minimum. */
  readonly from: number;
  /** Where the last bin ends: the channel's maximum, plus one if it holds integers. */
  readonly to: number;
  readonly counts: readonly number[];
}

export interface HistogramOptions extends MaskOptions {
  /** Default 256, or one for each value if the channel has fewer. */
  readonly bins?: number;
  /** Each bin also counts those before it. */
  readonly cumulative?: boolean;
}

export const MAX_BINS = 65536;

const schema = () => ({
  bins: option.integer({ summary: "the number of bins", min: 1, max: MAX_BINS }),
  cumulative: option.boolean({ summary: "count the bins before as well", default: false }),
  mask: maskOption(),
});

/** The width of a channel's range, where each integer is one wide. */
export const spanOf = ({ min, max, integer }: Channel) => max - min + (integer ? 1 : 0);

export const defaultBins = (channel: Channel) => (channel.integer ? Math.min(256, spanOf(channel)) : 256);

/** `byteCounts` is the plane's part of `countBytes`, if the caller has that already. */
export function binCounts(
  plane: Plane,
  bins: number,
  selection: Selection,
  byteCounts = countBytes(plane, selection)?.[0],
): Float64Array {
  const { width } = plane;
  const channel = plane.pixelFormat.channels.gray;
  const { min } = channel;
  const span = spanOf(channel);
  const last = bins - 1;
  const counts = new Float64Array(bins);
  if (byteCounts) {
    for (const [value, count] of byteCounts.entries()) counts[Math.floor((value * bins) / span)] += count;
    return counts;
  }
  forEachPixel(plane, ({ gray }, x, y) => {
    if (Number.isNaN(gray) || (selection && selection[y * width + x] === 0)) return;
    // Multiplying first is exact for integers, so none slips into the bin below.
    const bin = ((gray - min) * bins) / span;
    counts[bin < 0 ? 0 : bin > last ? last : bin | 0]++;
  });
  return counts;
}

function counterFor(owner: string, view: View, options: HistogramOptions | undefined) {
  checkView(view);
  const { bins, cumulative, mask } = resolveOptions(owner, schema(), options);
  const selection = selectionOf(view, mask);
  const count = (plane: Plane, byteCounts?: Float64Array): Histogram => {
    const channel = plane.pixelFormat.channels.gray;
    const counts = Array.from(binCounts(plane, bins ?? defaultBins(channel), selection, byteCounts));
    if (cumulative) for (let bin = 1; bin < counts.length; bin++) counts[bin] += counts[bin - 1];
    return { from: channel.min, to: channel.min + spanOf(channel), counts };
  };
  return { selection, count };
}

/** A histogram for each colour, alpha too. */
export function histogram<V extends View>(view: V, options?: HistogramOptions): Record<Color<FormatOf<V>>, Histogram>;
export function histogram(view: View, options?: HistogramOptions): Record<string, Histogram> {
  const { selection, count } = counterFor("histogram", view, options);
  const byteCounts = countBytes(view, selection);
  return Object.fromEntries(
    view.pixelFormat.colorSpace.colors.map((color, at) => [color, count(view.channel(color), byteCounts?.[at])]),
  );
}

/** The histogram of the picture in gray. Alpha does not darken it. */
export function luminosityHistogram(view: View, options?: HistogramOptions): Histogram {
  return counterFor("luminosityHistogram", view, options).count(luminosityOf(view));
}

/** The histogram of two parts of an image together. Cumulative histograms add up too. */
export function addHistograms(first: Histogram, second: Histogram): Histogram {
  const isHistogram = (value: Histogram) => Array.isArray(value?.counts);
  const binsOf = ({ from, to, counts }: Histogram) => `${counts.length} from ${from} to ${to}`;
  if (!isHistogram(first) || !isHistogram(second) || binsOf(first) !== binsOf(second)) {
    throw new GilError(
      "INVALID_ARGUMENT",
      "addHistograms takes two histograms, of one colour each, with the same bins.",
    );
  }
  return { from: first.from, to: first.to, counts: first.counts.map((count, bin) => count + second.counts[bin]) };
}
