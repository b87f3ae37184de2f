import { standardQuantization } from "../standard-tables.js";
import { ZIGZAG } from "../zigzag.js";

/** A standard table on libjpeg's scale of quality, in zigzag order. Steps stop at 255, as baseline JPEG demands. */
export function quantizationFor(number: 0 | 1, quality: number): Uint8Array {
  const percent = quality < 50 ? Math.floor(5000 / quality) : 200 - 2 * quality;
  return standardQuantization(number).map((step) => Math.min(Math.max(Math.round((step * percent) / 100), 1), 255));
}

/** Sends ties away from zero. It outweighs a float's error, yet is too small to move any other quotient of 14 bits. */
const NUDGE = 1 + 2 ** -20;

/** Lays out a table for the DCT, whose coefficients are 8 times too large. */
export function buildReciprocals(table: Uint8Array, into: Float32Array): void {
  for (let place = 0; place < 64; place++) into[ZIGZAG[place]] = NUDGE / (8 * table[place]);
}
