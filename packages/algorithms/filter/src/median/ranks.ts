import { histogramMedians } from "./histogram.js";

/** The bytes held for each sample in the rows of the window: its value, its rank, and up to two counts. */
export const RANK_BYTES = 21;

function rankOf(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Medians of values too many for a histogram, through one of their ranks among the rows of the window. */
export function rankedMedians(size: number, width: number, colors: number) {
  const padded = (width + size - 1) * colors;
  const sorted = new Float64Array(size * padded);
  const ranks = new Int32Array(sorted.length);
  const rankRows = Int32Array.from({ length: size }, (_, y) => y * padded);
  const found = new Int32Array(width * colors);
  const medians = histogramMedians(Math.ceil(Math.log2(sorted.length)), colors);
  return (samples: Float64Array, rows: Int32Array, out: Float64Array): void => {
    for (let y = 0; y < size; y++) sorted.set(samples.subarray(rows[y], rows[y] + padded), y * padded);
    sorted.sort();
    for (let y = 0; y < size; y++) {
      for (let at = 0; at < padded; at++) ranks[y * padded + at] = rankOf(sorted, samples[rows[y] + at]);
    }
    medians(ranks, rankRows, found);
    for (let at = 0; at < out.length; at++) out[at] = sorted[found[at]];
  };
}
