// What sequential and progressive scans have in common.
import { putSymbol } from "./bits";
import { OFFSETS, SLOT_BLOCK, SLOT_DC, SLOT_PREDICTOR, SLOT_STEP, SWIZZLES } from "./memory";

export const SIXTEEN_ZEROS = 0xf0;

export function blockOf(slot: usize, mcu: i32): usize {
  return load<usize>(slot, SLOT_BLOCK) + mcu * load<usize>(slot, SLOT_STEP);
}

export function coefficientAt(block: usize, place: i32): i32 {
  return load<i16>(block + load<u8>(place, OFFSETS));
}

/** The magnitudes of two rows, as bytes that stop at 127. */
function magnitudes(rows: usize): v128 {
  return i8x16.narrow_i16x8_s(i16x8.abs(v128.load(rows)), i16x8.abs(v128.load(rows, 16)));
}

function pick(quarter: v128, index: i32): v128 {
  return i8x16.swizzle(quarter, v128.load(SWIZZLES + 16 * index));
}

/** The 16 bits of a map from place `16 * part` on. The first part has nothing of the last quarter, nor the reverse. */
function partOfMap(part: i32, a: v128, b: v128, c: v128, d: v128, limit: v128): u64 {
  let picked = v128.or(inline.always(pick(b, 4 * part + 1)), inline.always(pick(c, 4 * part + 2)));
  if (part < 3) picked = v128.or(picked, inline.always(pick(a, 4 * part)));
  if (part > 0) picked = v128.or(picked, inline.always(pick(d, 4 * part + 3)));
  return u64(i8x16.bitmask(i8x16.gt_s(picked, limit))) << (16 * part);
}

/** A bit for each place in zigzag order, set if the coefficient has anything left when shifted down by `low` < 7. */
export function mapOf(block: usize, low: i32): u64 {
  const limit = i8x16.splat(i8((i32(1) << low) - 1));
  const a = inline.always(magnitudes(block));
  const b = inline.always(magnitudes(block + 32));
  const c = inline.always(magnitudes(block + 64));
  const d = inline.always(magnitudes(block + 96));
  return (
    inline.always(partOfMap(0, a, b, c, d, limit)) |
    inline.always(partOfMap(1, a, b, c, d, limit)) |
    inline.always(partOfMap(2, a, b, c, d, limit)) |
    inline.always(partOfMap(3, a, b, c, d, limit))
  );
}

/** Codes a value, its magnitude shifted down by `low`, after `run` < 16 zeros. A negative one is stored inverted. */
function putValue(counting: bool, table: usize, run: i32, value: i32, low: i32): void {
  const sign = value >> 31;
  const magnitude = ((value ^ sign) - sign) >> low;
  const size = 32 - clz(magnitude);
  inline.always(putSymbol(counting, table, (run << 4) | size, magnitude ^ (sign & ((1 << size) - 1)), size));
}

/** T.81, F.1.2.1. */
export function putDc(counting: bool, slot: usize, block: usize, low: i32): void {
  const predictor = load<usize>(slot, SLOT_PREDICTOR);
  const value = i32(load<i16>(block)) >> low;
  inline.always(putValue(counting, load<usize>(slot, SLOT_DC), 0, value - load<i32>(predictor), 0));
  store<i32>(predictor, value);
}

/** Codes the coefficients in `map`, counting zeros from `start` (T.81, F.1.2.2). Returns the place after the last. */
export function putAc(counting: bool, table: usize, block: usize, map: u64, start: i32, low: i32): i32 {
  let next = start;
  for (; map !== 0; map &= map - 1) {
    const place = i32(ctz(map));
    let run = place - next;
    for (; run > 15; run -= 16) inline.always(putSymbol(counting, table, SIXTEEN_ZEROS, 0, 0));
    inline.always(putValue(counting, table, run, inline.always(coefficientAt(block, place)), low));
    next = place + 1;
  }
  return next;
}
