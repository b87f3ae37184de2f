// Halving and doubling with the weights 1 6 15 20 15 6 1, on the samples of fixed.ts. A doubled row has the even weights
// at its old places and the odd ones between them; a halved one has the mean of both. Each takes a few averages.
import { KEPT_BITS } from "./fixed";

/** 6 20 6 */
function centred(a: v128, b: v128, c: v128): v128 {
  const half = i16x8.avgr_u(i16x8.avgr_u(a, c), b);
  return i16x8.avgr_u(i16x8.avgr_u(half, b), half);
}

/** 1 15 15 1 */
function between(a: v128, b: v128, c: v128, d: v128): v128 {
  const near = i16x8.avgr_u(b, c);
  return i16x8.avgr_u(i16x8.avgr_u(i16x8.avgr_u(i16x8.avgr_u(i16x8.avgr_u(a, d), near), near), near), near);
}

/** The first or the second eight of sixteen samples. An offset that is a constant costs no instruction. */
function words(at: usize, second: bool): v128 {
  return second ? v128.load(at, 16) : v128.load(at);
}

function bytes(at: usize, second: bool): v128 {
  return second ? v128.load8x8_u(at, 8) : v128.load8x8_u(at);
}

function centredAt(a: usize, b: usize, c: usize, second: bool): v128 {
  return inline.always(centred(words(a, second), words(b, second), words(c, second)));
}

function betweenAt(a: usize, b: usize, c: usize, d: usize, second: bool): v128 {
  return inline.always(between(words(a, second), words(b, second), words(c, second), words(d, second)));
}

function halved(a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, g: usize, second: bool): v128 {
  return i16x8.avgr_u(inline.always(centredAt(b, d, f, second)), inline.always(betweenAt(a, c, e, g, second)));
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
  let x: usize = 0;
  do {
    v128.store(out + x, inline.always(halved(a + x, b + x, c + x, d + x, e + x, f + x, g + x, false)));
    v128.store(out + x, inline.always(halved(a + x, b + x, c + x, d + x, e + x, f + x, g + x, true)), 16);
    x += 32;
  } while (x < 2 * length);
}

/** A weight in 64ths, for a byte. */
function weight(sixtyFourths: i32): v128 {
  return i16x8.splat(i16(sixtyFourths << (KEPT_BITS - 6)));
}

function halvedBytes(a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, g: usize, second: bool): v128 {
  const outer = i16x8.add(
    i16x8.mul(i16x8.add(bytes(a, second), bytes(g, second)), weight(1)),
    i16x8.mul(i16x8.add(bytes(b, second), bytes(f, second)), weight(6)),
  );
  const inner = i16x8.mul(i16x8.add(bytes(c, second), bytes(e, second)), weight(15));
  return i16x8.add(outer, i16x8.add(inner, i16x8.mul(bytes(d, second), weight(20))));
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
  let x: usize = 0;
  // V8 keeps constants in registers only if the loop tests at its end.
  do {
    v128.store(out + 2 * x, inline.always(halvedBytes(a + x, b + x, c + x, d + x, e + x, f + x, g + x, false)));
    v128.store(out + 2 * x, inline.always(halvedBytes(a + x, b + x, c + x, d + x, e + x, f + x, g + x, true)), 16);
    x += 16;
  } while (x < length);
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
  let x: usize = 0;
  do {
    const low = odd
      ? inline.always(betweenAt(a + x, b + x, c + x, d + x, false))
      : inline.always(centredAt(a + x, b + x, c + x, false));
    const high = odd
      ? inline.always(betweenAt(a + x, b + x, c + x, d + x, true))
      : inline.always(centredAt(a + x, b + x, c + x, true));
    if (toBytes) {
      const wholeLow = i16x8.shr_u(i16x8.add(low, bias), KEPT_BITS);
      v128.store(out, i8x16.narrow_i16x8_u(wholeLow, i16x8.shr_u(i16x8.add(high, bias), KEPT_BITS)));
    } else {
      v128.store(out, low);
      v128.store(out, high, 16);
    }
    x += 32;
    out += toBytes ? 16 : 32;
  } while (x < 2 * length);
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
  if (size === 6) splitThreeColors(row, even, odd, length);
  else inline.always(deal(row, even, odd, size, length, false));
}

/** The way back. */
export function weave(row: usize, even: usize, odd: usize, size: usize, length: usize): void {
  if (size === 6) weaveThreeColors(row, even, odd, length);
  else inline.always(deal(row, even, odd, size, length, true));
}

// Two pixels of three colours are 12 bytes, so a blend of two loads takes the place of two moves.
function twoPixels(first: v128, second: v128): v128 {
  return v128.shuffle<i16>(first, second, 0, 1, 2, 11, 12, 13, 14, 15);
}

function splitThreeColors(row: usize, even: usize, odd: usize, length: usize): void {
  for (let x: usize = 0; x < 2 * length; x += 24, row += 48) {
    const second = v128.load(row, 6);
    v128.store(even + x, twoPixels(v128.load(row), second));
    v128.store(odd + x, twoPixels(second, v128.load(row, 12)));
    const sixth = v128.load(row, 30);
    v128.store(even + x, twoPixels(v128.load(row, 24), sixth), 12);
    v128.store(odd + x, twoPixels(sixth, v128.load(row, 36)), 12);
  }
}

function weaveThreeColors(row: usize, even: usize, odd: usize, length: usize): void {
  for (let x: usize = 0; x < 2 * length; x += 24, row += 48) {
    const before = odd + x - 6;
    v128.store(row, twoPixels(v128.load(even + x), v128.load(before)));
    v128.store(row, twoPixels(v128.load(even + x, 6), v128.load(before, 6)), 12);
    v128.store(row, twoPixels(v128.load(even + x, 12), v128.load(before, 12)), 24);
    v128.store(row, twoPixels(v128.load(even + x, 18), v128.load(before, 18)), 36);
  }
}
