import { ColorTable } from "./color-table.js";

/** Red, green, blue and alpha. */
export const CHANNELS = 4;
/** More cells than this slow the search for a palette without improving it. */
const MAX_CELLS = 2 ** 15 - 1;
const PIXELS_PER_PAUSE = 2 ** 18;

/** The colours of a picture, gathered into cells of similar ones. */
export interface Histogram {
  /** The number of pixels in each cell. */
  readonly weights: Float64Array;
  /** The mean colour of each cell, as `CHANNELS` numbers. */
  readonly means: Float64Array;
  /** Whether any pixel has an alpha of 0. Such pixels are in no cell. */
  readonly hasTransparent: boolean;
}

/** Adds pixels to the cells that `mask` picks, and says whether there were enough cells. */
function gather(pixels: Uint32Array, mask: number, table: ColorTable, weights: Float64Array, sums: Float64Array) {
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    if (pixel >>> 24 === 0) continue;
    const cell = table.numberOf((pixel & mask) >>> 0);
    if (cell < 0) return false;
    weights[cell]++;
    sums[CHANNELS * cell] += pixel & 255;
    sums[CHANNELS * cell + 1] += (pixel >>> 8) & 255;
    sums[CHANNELS * cell + 2] += (pixel >>> 16) & 255;
    sums[CHANNELS * cell + 3] += pixel >>> 24;
  }
  return true;
}

/** Makes the finest histogram that fits, by dropping low bits. Three bits a channel always fit. */
export async function histogramOf(pixels: Uint32Array, pause: () => Promise<void>): Promise<Histogram> {
  const capacity = Math.min(MAX_CELLS, pixels.length);
  for (let dropped = 0; ; dropped++) {
    const mask = Math.imul((255 << dropped) & 255, 0x01010101);
    const table = new ColorTable(capacity);
    const [weights, sums] = [new Float64Array(capacity), new Float64Array(CHANNELS * capacity)];
    let fits = true;
    for (let at = 0; fits && at < pixels.length; at += PIXELS_PER_PAUSE) {
      fits = gather(pixels.subarray(at, at + PIXELS_PER_PAUSE), mask, table, weights, sums);
      await pause();
    }
    if (!fits) continue;
    return {
      weights: weights.subarray(0, table.count),
      means: sums.subarray(0, CHANNELS * table.count).map((sum, at) => sum / weights[Math.floor(at / CHANNELS)]),
      hasTransparent: weights.reduce((sum, weight) => sum + weight, 0) < pixels.length,
    };
  }
}
