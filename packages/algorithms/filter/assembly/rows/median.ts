// The median of 8-bit samples in a time that does not depend on the window's size, after Perreault and Hébert. Each
// column of the window has a histogram, and the window's is their sum. A histogram has a coarse part for the high four
// bits and 16 fine parts for the low four. Each part is 16 running totals, so a rank is found by comparing.
const PART = 32;

/** Fills the table whose 16 bytes at `16 × n` count one value `n`. */
export function medianSteps(steps: usize): void {
  for (let at = 0; at < 256; at++) store<u8>(steps + at, (at & 15) >= at >> 4 ? 1 : 0);
}

// A column has at most 255 rows, so its totals are bytes. The coarse parts of all columns come first, then each fine one.
function count(part: usize, step: usize, entering: bool): void {
  const one = v128.load(step);
  v128.store(part, entering ? i8x16.add(v128.load(part), one) : i8x16.sub(v128.load(part), one));
}

/** Counts `width` samples, which lie `colors` apart, in or out of their columns. */
export function medianCount(row: usize, colors: i32, width: i32, entering: bool, steps: usize, columns: usize): void {
  for (let x = 0; x < width; x++, row += colors, columns += 16) {
    const value = i32(load<u8>(row));
    inline.always(count(columns, steps + 16 * (value >> 4), entering));
    inline.always(count(columns + 16 * width * (1 + (value >> 4)), steps + 16 * (value & 15), entering));
  }
}

/** How many totals are at most `rank`. They are unsigned. */
function passed(low: v128, high: v128, rank: v128): i32 {
  return popcnt(i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.le_u(low, rank), i16x8.le_u(high, rank))));
}

/** `window` has room for 18 parts and 16 words. */
export function medianRow(columns: usize, size: i32, width: i32, colors: i32, window: usize, out: usize): void {
  const plane = 16 * (width + size - 1);
  const rank = (size * size) >> 1;
  const ranks = i16x8.splat(i16(rank));
  const coarse = window + 17 * PART;
  // Where each fine part was last used. It is brought up to date only when the median falls in it.
  const places = window + 18 * PART;
  for (let bin = 0; bin < 16; bin++) store<i32>(places + 4 * bin, -size);
  let low = i16x8.splat(0);
  let high = low;
  for (let x = 0; x < size - 1; x++) {
    low = i16x8.add(low, v128.load8x8_u(columns + 16 * x));
    high = i16x8.add(high, v128.load8x8_u(columns + 16 * x, 8));
  }
  for (let x = 0; x < width; x++, out += colors) {
    const left = columns + 16 * x;
    low = i16x8.add(low, v128.load8x8_u(left + 16 * (size - 1)));
    high = i16x8.add(high, v128.load8x8_u(left + 16 * (size - 1), 8));
    v128.store(coarse, low);
    v128.store(coarse, high, 16);
    const bin = inline.always(passed(low, high, ranks));
    // The part before the coarse one stays zero.
    const below = i32(load<u16>(coarse + 2 * bin - 2));
    low = i16x8.sub(low, v128.load8x8_u(left));
    high = i16x8.sub(high, v128.load8x8_u(left, 8));

    const fine = window + PART * bin;
    const first = left + plane * (1 + bin);
    const behind = x - load<i32>(places + 4 * bin);
    store<i32>(places + 4 * bin, x);
    let fineLow = i16x8.splat(0);
    let fineHigh = fineLow;
    if (2 * behind > size) {
      for (let at = first; at < first + 16 * size; at += 16) {
        fineLow = i16x8.add(fineLow, v128.load8x8_u(at));
        fineHigh = i16x8.add(fineHigh, v128.load8x8_u(at, 8));
      }
    } else {
      fineLow = v128.load(fine);
      fineHigh = v128.load(fine, 16);
      for (let at = first - 16 * behind; at < first; at += 16) {
        fineLow = i16x8.add(fineLow, i16x8.sub(v128.load8x8_u(at + 16 * size), v128.load8x8_u(at)));
        fineHigh = i16x8.add(fineHigh, i16x8.sub(v128.load8x8_u(at + 16 * size, 8), v128.load8x8_u(at, 8)));
      }
    }
    v128.store(fine, fineLow);
    v128.store(fine, fineHigh, 16);
    store<u8>(out, 16 * bin + inline.always(passed(fineLow, fineHigh, i16x8.splat(i16(rank - below)))));
  }
}
