import { CHANNELS, type Histogram } from "./histogram.js";
import { NearestColor } from "./nearest.js";

/** One round of Lloyd's algorithm: each entry moves to the mean of the pixels that are nearest to it. */
export function refined(palette: Float64Array, { weights, means }: Histogram): Float64Array {
  const nearest = new NearestColor(palette);
  const [totals, sums] = [new Float64Array(palette.length), new Float64Array(palette.length)];
  for (let cell = 0, at = 0; cell < weights.length; cell++, at += CHANNELS) {
    const entry = CHANNELS * nearest.indexOf(means[at], means[at + 1], means[at + 2], means[at + 3]);
    for (let channel = 0; channel < CHANNELS; channel++) {
      totals[entry + channel] += weights[cell];
      sums[entry + channel] += weights[cell] * means[at + channel];
    }
  }
  return palette.map((value, at) => (totals[at] > 0 ? sums[at] / totals[at] : value));
}
