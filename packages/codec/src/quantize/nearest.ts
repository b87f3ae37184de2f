import { CHANNELS } from "./histogram.js";

/** The largest sum of red, green and blue. */
const MAX_SUM = 3 * 255;

/**
 * Finds the nearest colour of a palette. The entries are sorted by the sum of red, green and blue. Two colours whose
 * sums differ by d are at least d²/3 apart, squared, so the search goes outwards from the same sum and stops early.
 */
export class NearestColor {
  /** The palette index of each sorted entry. */
  readonly #order: Uint8Array;
  readonly #sorted: Float64Array;
  readonly #sums: Float64Array;
  /** For each sum, the first sorted entry whose own is no less. */
  readonly #starts = new Uint16Array(MAX_SUM + 1);

  /** `palette` has `CHANNELS` numbers for each of 1 to 256 entries. */
  constructor(palette: Float64Array) {
    const sumOf = (entry: number) =>
      palette[CHANNELS * entry] + palette[CHANNELS * entry + 1] + palette[CHANNELS * entry + 2];
    const order = new Uint8Array(palette.length / CHANNELS).map((_, at) => at).sort((a, b) => sumOf(a) - sumOf(b));
    this.#order = order;
    this.#sorted = palette.map((_, at) => palette[CHANNELS * order[Math.floor(at / CHANNELS)] + (at % CHANNELS)]);
    this.#sums = Float64Array.from(order, sumOf);
    for (let sum = 0, entry = 0; sum <= MAX_SUM; sum++) {
      while (entry < order.length && this.#sums[entry] < sum) entry++;
      this.#starts[sum] = entry;
    }
  }

  /** Gives the index of the entry nearest to a colour whose channels are from 0 to 255. */
  indexOf(red: number, green: number, blue: number, alpha: number): number {
    const sorted = this.#sorted;
    const sums = this.#sums;
    const sum = red + green + blue;
    const start = this.#starts[sum | 0];
    let least = Infinity;
    let nearest = 0;
    for (let direction = 1; direction >= -1; direction -= 2) {
      for (let entry = direction > 0 ? start : start - 1; entry >= 0 && entry < sums.length; entry += direction) {
        const gap = (sums[entry] - sum) * direction;
        if (gap > 0 && gap * gap >= 3 * least) break;
        const dr = sorted[CHANNELS * entry] - red;
        const dg = sorted[CHANNELS * entry + 1] - green;
        const db = sorted[CHANNELS * entry + 2] - blue;
        const da = sorted[CHANNELS * entry + 3] - alpha;
        const distance = dr * dr + dg * dg + db * db + da * da;
        if (distance < least) {
          least = distance;
          nearest = entry;
        }
      }
    }
    return this.#order[nearest];
  }
}
