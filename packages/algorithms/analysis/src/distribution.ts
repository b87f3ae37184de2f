import { type Channel, forEachPixel } from "@gil-ts/core";
import { transformPlane } from "./bytes.js";
import { binCounts, MAX_BINS, spanOf } from "./histogram.js";
import type { Selection } from "./mask.js";
import type { MutablePlane, Plane } from "./planes.js";

/** The finite values in a plane, in rising order, and how often each occurs. Unlike bins, it loses nothing. */
export interface Distribution {
  readonly values: Float64Array;
  readonly counts: Float64Array;
  readonly total: number;
}

/** Whether a table can have an entry for each value. */
const fitsTable = (channel: Channel) => channel.integer && spanOf(channel) <= MAX_BINS;

function byCounting(plane: Plane, selection: Selection, byteCounts: Float64Array | undefined): Distribution {
  const channel = plane.pixelFormat.channels.gray;
  const bins = binCounts(plane, spanOf(channel), selection, byteCounts);
  const values = bins.map((_, bin) => channel.min + bin).filter((_, bin) => bins[bin] > 0);
  const counts = bins.filter((count) => count > 0);
  return { values, counts, total: counts.reduce((sum, count) => sum + count, 0) };
}

function bySorting(plane: Plane, selection: Selection): Distribution {
  const { width, height } = plane;
  const values = new Float64Array(width * height);
  let total = 0;
  forEachPixel(plane, ({ gray }, x, y) => {
    if (Number.isFinite(gray) && (!selection || selection[y * width + x])) values[total++] = gray;
  });
  values.subarray(0, total).sort();
  const counts = new Float64Array(total);
  let last = -1;
  for (let at = 0; at < total; at++) {
    if (last < 0 || values[at] !== values[last]) values[++last] = values[at];
    counts[last]++;
  }
  return { values: values.subarray(0, last + 1), counts: counts.subarray(0, last + 1), total };
}

export function distributionOf(plane: Plane, selection: Selection, byteCounts?: Float64Array): Distribution {
  return fitsTable(plane.pixelFormat.channels.gray)
    ? byCounting(plane, selection, byteCounts)
    : bySorting(plane, selection);
}

/** How many pixels have each value or a lower one. */
export function ranksOf({ counts }: Distribution): Float64Array {
  let rank = 0;
  return counts.map((count) => (rank += count));
}

/** The place of the first entry that is at least `value`, or of the last if none is. */
export function firstReaching(rising: Float64Array, value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The value that would stand at `index` if all were sorted. */
export function valueAt(distribution: Distribution, index: number): number {
  return distribution.values[firstReaching(ranksOf(distribution), index + 1)];
}

/** Replaces each of `values` with the entry of `results` in the same place. NaN stays. */
export function remap(plane: Plane, target: MutablePlane, values: Float64Array, results: Float64Array): void {
  const channel = plane.pixelFormat.channels.gray;
  if (!fitsTable(channel)) {
    transformPlane(plane, target, (value) => (Number.isNaN(value) ? value : results[firstReaching(values, value)]));
    return;
  }
  const { min, max } = channel;
  const table = new Float64Array(spanOf(channel)).map((_, at) => results[firstReaching(values, min + at)]);
  transformPlane(plane, target, (value) => table[Math.max(min, Math.min(value, max)) - min]);
}
