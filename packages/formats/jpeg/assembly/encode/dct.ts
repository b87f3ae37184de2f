// The DCT (T.81, A.3.3) as two passes of 16-bit dot products, and quantisation.
//
// Samples go in the order 0 1 3 2 7 6 4 5, so that those that are added or subtracted are in the same place of a pair.
//
// Weights have 13 fractional bits, and the first pass keeps 2, which leaves it within ±2¹². The second adds four of
// those in 16 bits, and its products stay below 2²⁹. It gives coefficients that are 8 times too large.
import { BLOCK_BYTES, SCRATCH, WEIGHTS } from "./memory";

const FIRST_SHIFT = 13 - 2;
const SECOND_SHIFT = 13 + 2;
/** 1.5 × 2²³ as a float. Adding it rounds a small number to a whole one, which is then in the low bits. */
const ROUNDER = 0x4b400000;

/** One frequency of four lines. An even one needs only one pair of terms. */
function weigh(frequency: i32, shift: i32, pair: v128, otherPair: v128): v128 {
  let sum = i32x4.dot_i16x8_s(pair, v128.load(WEIGHTS + 32 * frequency));
  if (frequency & 1) sum = i32x4.add(sum, i32x4.dot_i16x8_s(otherPair, v128.load(WEIGHTS + 32 * frequency + 16)));
  return i32x4.shr_s(i32x4.add(sum, i32x4.splat(1 << (shift - 1))), shift);
}

function quantize(values: v128, reciprocals: usize): v128 {
  const rounder = i32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(values), v128.load(reciprocals)), rounder), rounder);
}

/** Stores one frequency of eight lines, four "low" and four "high". */
function storeFrequency(
  second: bool,
  frequency: i32,
  low: v128,
  otherLow: v128,
  high: v128,
  otherHigh: v128,
  reciprocals: usize,
  out: usize,
): void {
  const shift = second ? SECOND_SHIFT : FIRST_SHIFT;
  let left = inline.always(weigh(frequency, shift, low, otherLow));
  let right = inline.always(weigh(frequency, shift, high, otherHigh));
  if (second) {
    left = inline.always(quantize(left, reciprocals + 32 * frequency));
    right = inline.always(quantize(right, reciprocals + 32 * frequency + 16));
  }
  v128.store(out + 16 * frequency, i16x8.narrow_i32x4_s(left, right));
}

/** The `pair`th 32 bits of four lines: a quarter of a transposition. */
function pairOf(pair: i32, a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = pair < 2 ? v128.shuffle<i32>(a, b, 0, 4, 1, 5) : v128.shuffle<i32>(a, b, 2, 6, 3, 7);
  const cd = pair < 2 ? v128.shuffle<i32>(c, d, 0, 4, 1, 5) : v128.shuffle<i32>(c, d, 2, 6, 3, 7);
  return pair % 2 === 0 ? v128.shuffle<i64>(ab, cd, 0, 2) : v128.shuffle<i64>(ab, cd, 1, 3);
}

/** A row of samples in the first pass, and what that pass left in the second. */
function line(second: bool, index: i32, samples: usize, stride: usize): v128 {
  if (second) return v128.load(SCRATCH + 16 * index);
  // Rows go in the same order as samples, a hexadecimal digit each.
  const row = (0x01327645 >> (28 - 4 * index)) & 7;
  const widened = i8x16(0, -1, 1, -1, 3, -1, 2, -1, 7, -1, 6, -1, 4, -1, 5, -1);
  return i16x8.sub(i8x16.swizzle(v128.load64_zero(samples + row * stride), widened), i16x8.splat(128));
}

/** Turns eight lines into a vector at `out` for each frequency, with a lane for each line. */
function pass(second: bool, samples: usize, stride: usize, reciprocals: usize, out: usize): void {
  const a = inline.always(line(second, 0, samples, stride));
  const b = inline.always(line(second, 1, samples, stride));
  const c = inline.always(line(second, 2, samples, stride));
  const d = inline.always(line(second, 3, samples, stride));
  const low01 = inline.always(pairOf(0, a, b, c, d));
  const low32 = inline.always(pairOf(1, a, b, c, d));
  const low76 = inline.always(pairOf(2, a, b, c, d));
  const low45 = inline.always(pairOf(3, a, b, c, d));
  const e = inline.always(line(second, 4, samples, stride));
  const f = inline.always(line(second, 5, samples, stride));
  const g = inline.always(line(second, 6, samples, stride));
  const h = inline.always(line(second, 7, samples, stride));
  const high01 = inline.always(pairOf(0, e, f, g, h));
  const high32 = inline.always(pairOf(1, e, f, g, h));
  const high76 = inline.always(pairOf(2, e, f, g, h));
  const high45 = inline.always(pairOf(3, e, f, g, h));

  // Odd frequencies depend on the differences between mirrored samples, and even ones on their sums.
  let lowOuter = i16x8.sub(low01, low76);
  let lowInner = i16x8.sub(low32, low45);
  let highOuter = i16x8.sub(high01, high76);
  let highInner = i16x8.sub(high32, high45);
  inline.always(storeFrequency(second, 1, lowOuter, lowInner, highOuter, highInner, reciprocals, out));
  inline.always(storeFrequency(second, 3, lowOuter, lowInner, highOuter, highInner, reciprocals, out));
  inline.always(storeFrequency(second, 5, lowOuter, lowInner, highOuter, highInner, reciprocals, out));
  inline.always(storeFrequency(second, 7, lowOuter, lowInner, highOuter, highInner, reciprocals, out));
  lowOuter = i16x8.add(low01, low76);
  lowInner = i16x8.add(low32, low45);
  highOuter = i16x8.add(high01, high76);
  highInner = i16x8.add(high32, high45);
  let low = i16x8.add(lowOuter, lowInner);
  let high = i16x8.add(highOuter, highInner);
  inline.always(storeFrequency(second, 0, low, low, high, high, reciprocals, out));
  inline.always(storeFrequency(second, 4, low, low, high, high, reciprocals, out));
  low = i16x8.sub(lowOuter, lowInner);
  high = i16x8.sub(highOuter, highInner);
  inline.always(storeFrequency(second, 2, low, low, high, high, reciprocals, out));
  inline.always(storeFrequency(second, 6, low, low, high, high, reciprocals, out));
}

/** Turns eight rows of samples into `count` blocks. `reciprocals` has a float to multiply each coefficient by. */
export function forwardBlocks(samples: usize, stride: usize, count: i32, reciprocals: usize, block: usize): void {
  for (const end = samples + 8 * count; samples < end; samples += 8, block += BLOCK_BYTES) {
    inline.always(pass(false, samples, stride, reciprocals, SCRATCH));
    inline.always(pass(true, samples, stride, reciprocals, block));
  }
}
