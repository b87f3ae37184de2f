// Halving and doubling with the weights 1 6 15 20 15 6 1, on the samples of fixed.ts. A doubled row has the even weights
// at its old places and the odd ones between them; a halved one has the mean of both. Each takes a few averages.
import { KEPT_BITS } from "./fixed";

/** 6 20 6 */
function centred(a: usize, b: usize, c: usize, offset: usize): v128 {
  const middle = v128.load(b + offset);
  const half = i16x8.avgr_u(i16x8.avgr_u(v128.load(a + offset), v128.load(c + offset)), middle);
  return i16x8.avgr_u(i16x8.avgr_u(half, middle), half);
}

/** 1 15 15 1 */
function between(a: usize, b: usize, c: usize, d: usize, offset: usize): v128 {
  const near = i16x8.avgr_u(v128.load(b + offset), v128.load(c + offset));
  const far = i16x8.avgr_u(v128.load(a + offset), v128.load(d + offset));
  return i16x8.avgr_u(i16x8.avgr_u(i16x8.avgr_u(i16x8.avgr_u(far, near), near), near), near);
}

export function halve(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
  f: usize,
  g: usize,
  length: usize,
  out: usize,
): void {
  for (let x: usize = 0; x < 2 * length; x += 16) {
    v128.store(out + x, i16x8.avgr_u(inline.always(centred(b, d, f, x)), inline.always(between(a, c, e, g, x))));
  }
}

/** Eight bytes of each of two rows, added and given a weight in 64ths. */
function weighed(p: usize, q: usize, weight: i32): v128 {
  return i16x8.mul(i16x8.add(v128.load8x8_u(p), v128.load8x8_u(q)), i16x8.splat(i16(weight << (KEPT_BITS - 6))));
}

export function halveBytes(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
  f: usize,
  g: usize,
  length: usize,
  out: usize,
): void {
  for (let x: usize = 0; x < length; x += 8, out += 16) {
    const outer = i16x8.add(inline.always(weighed(a + x, g + x, 1)), inline.always(weighed(b + x, f + x, 6)));
    const middle = i16x8.mul(v128.load8x8_u(d + x), i16x8.splat(i16(i32(20) << (KEPT_BITS - 6))));
    v128.store(out, i16x8.add(outer, i16x8.add(inline.always(weighed(c + x, e + x, 15)), middle)));
  }
}

function doubleRow(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  odd: bool,
  length: usize,
  out: usize,
  half: i32,
  toBytes: bool,
): void {
  const bias = i16x8.splat(i16(half));
  for (let x: usize = 0; x < 2 * length; x += 32, out += toBytes ? 16 : 32) {
    const low = odd ? inline.always(between(a, b, c, d, x)) : inline.always(centred(a, b, c, x));
    const high = odd ? inline.always(between(a, b, c, d, x + 16)) : inline.always(centred(a, b, c, x + 16));
    if (toBytes) {
      const wholeLow = i16x8.shr_u(i16x8.add(low, bias), KEPT_BITS);
      v128.store(out, i8x16.narrow_i16x8_u(wholeLow, i16x8.shr_u(i16x8.add(high, bias), KEPT_BITS)));
    } else {
      v128.store(out, low);
      v128.store(out, high, 16);
    }
  }
}

/** The row at the place of `b`, or if `odd` the one between `b` and `c`. */
export function double(a: usize, b: usize, c: usize, d: usize, odd: bool, length: usize, out: usize): void {
  if (odd) inline.always(doubleRow(a, b, c, d, true, length, out, 0, false));
  else inline.always(doubleRow(a, b, c, d, false, length, out, 0, false));
}

/** The same as bytes. Averages round up, by three 128ths of a step for each level, which is taken off here. */
export function doubleToBytes(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  odd: bool,
  length: usize,
  out: usize,
  levels: i32,
): void {
  const half = (1 << (KEPT_BITS - 1)) - 3 * levels;
  if (odd) inline.always(doubleRow(a, b, c, d, true, length, out, half, true));
  else inline.always(doubleRow(a, b, c, d, false, length, out, half, true));
}

// A pixel of `size` bytes is moved as eight. What is stored past it, the next one overwrites.
function deal(row: usize, even: usize, odd: usize, size: usize, length: usize, weaves: bool): void {
  for (const end = even + 2 * length; even < end; row += 4 * size, even += 2 * size, odd += 2 * size) {
    if (weaves) {
      store<u64>(row, load<u64>(even));
      store<u64>(row + size, load<u64>(odd));
      store<u64>(row + 2 * size, load<u64>(even + size));
      store<u64>(row + 3 * size, load<u64>(odd + size));
    } else {
      store<u64>(even, load<u64>(row));
      store<u64>(even + size, load<u64>(row + 2 * size));
      store<u64>(odd, load<u64>(row + size));
      store<u64>(odd + size, load<u64>(row + 3 * size));
    }
  }
}

/** Puts a row's even and odd pixels in two rows of `length` samples. */
export function split(row: usize, even: usize, odd: usize, size: usize, length: usize): void {
  inline.always(deal(row, even, odd, size, length, false));
}

/** The way back. */
export function weave(row: usize, even: usize, odd: usize, size: usize, length: usize): void {
  inline.always(deal(row, even, odd, size, length, true));
}
