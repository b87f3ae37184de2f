// Weighted sums of opaque 8-bit samples, in whole groups of 16. Between passes a sample keeps 6 fractional bits. Two of
// those add up to at most 32640, which fits 16 bits, and weights of 15 bits that add up to one keep a sum below 2²⁹.
const KEPT_BITS = 6;
const WEIGHT_BITS = 15;
/** A group is five words: the addresses of two pairs of rows, and then a 16-bit weight for each pair. */
export const GROUP_BYTES = 20;

function sumPairs(groups: usize, end: usize, length: usize, out: usize, fromBytes: bool, toBytes: bool): void {
  const shift = WEIGHT_BITS + (fromBytes ? 0 : KEPT_BITS) - (toBytes ? 0 : KEPT_BITS);
  const half = i32x4.splat(1 << (shift - 1));
  const step: usize = fromBytes ? 16 : 32;
  // With more than four sums, V8 runs out of registers.
  for (let x: usize = 0, last = fromBytes ? length : 2 * length; x < last; x += step, out += toBytes ? 16 : 32) {
    let sum0 = half;
    let sum1 = half;
    let sum2 = half;
    let sum3 = half;
    let group = groups;
    do {
      const p = load<u32>(group) + x;
      const q = load<u32>(group, 4) + x;
      const r = load<u32>(group, 8) + x;
      const s = load<u32>(group, 12) + x;
      const weights = v128.load32_splat(group, 16);
      const a = fromBytes ? i16x8.add(v128.load8x8_u(p), v128.load8x8_u(q)) : i16x8.add(v128.load(p), v128.load(q));
      const b = fromBytes ? i16x8.add(v128.load8x8_u(r), v128.load8x8_u(s)) : i16x8.add(v128.load(r), v128.load(s));
      const c = fromBytes
        ? i16x8.add(v128.load8x8_u(p, 8), v128.load8x8_u(q, 8))
        : i16x8.add(v128.load(p, 16), v128.load(q, 16));
      const d = fromBytes
        ? i16x8.add(v128.load8x8_u(r, 8), v128.load8x8_u(s, 8))
        : i16x8.add(v128.load(r, 16), v128.load(s, 16));
      sum0 = i32x4.add(sum0, i32x4.dot_i16x8_s(v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11), weights));
      sum1 = i32x4.add(sum1, i32x4.dot_i16x8_s(v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15), weights));
      sum2 = i32x4.add(sum2, i32x4.dot_i16x8_s(v128.shuffle<i16>(c, d, 0, 8, 1, 9, 2, 10, 3, 11), weights));
      sum3 = i32x4.add(sum3, i32x4.dot_i16x8_s(v128.shuffle<i16>(c, d, 4, 12, 5, 13, 6, 14, 7, 15), weights));
      group += GROUP_BYTES;
    } while (group < end);
    const low = i16x8.narrow_i32x4_s(i32x4.shr_s(sum0, shift), i32x4.shr_s(sum1, shift));
    const high = i16x8.narrow_i32x4_s(i32x4.shr_s(sum2, shift), i32x4.shr_s(sum3, shift));
    v128.store(out, toBytes ? i8x16.narrow_i16x8_u(low, high) : low);
    if (!toBytes) v128.store(out, high, 16);
  }
}

export function sumFirst(groups: usize, end: usize, length: usize, out: usize): void {
  inline.always(sumPairs(groups, end, length, out, true, false));
}

export function sumMiddle(groups: usize, end: usize, length: usize, out: usize): void {
  inline.always(sumPairs(groups, end, length, out, false, false));
}

/** Eight samples from each of two pairs of rows, weighted and added to the low or the high four sums. */
function weighted(sum: v128, a: v128, b: v128, weights: v128, high: bool): v128 {
  const pairs = high
    ? v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15)
    : v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
  return i32x4.add(sum, i32x4.dot_i16x8_s(pairs, weights));
}

/** The last pass of a sparse blur has two groups, whose addresses fit in registers. */
function sumTwoGroups(groups: usize, length: usize, out: usize): void {
  const shift = WEIGHT_BITS + KEPT_BITS;
  const half = i32x4.splat(1 << (shift - 1));
  const first = v128.load32_splat(groups, 16);
  const second = v128.load32_splat(groups, GROUP_BYTES + 16);
  const p = load<u32>(groups);
  const q = load<u32>(groups, 4);
  const r = load<u32>(groups, 8);
  const s = load<u32>(groups, 12);
  const t = load<u32>(groups, GROUP_BYTES);
  const u = load<u32>(groups, GROUP_BYTES + 4);
  const v = load<u32>(groups, GROUP_BYTES + 8);
  const w = load<u32>(groups, GROUP_BYTES + 12);
  for (let x: usize = 0; x < 2 * length; x += 16) {
    const a = i16x8.add(v128.load(p + x), v128.load(q + x));
    const b = i16x8.add(v128.load(r + x), v128.load(s + x));
    const c = i16x8.add(v128.load(t + x), v128.load(u + x));
    const d = i16x8.add(v128.load(v + x), v128.load(w + x));
    const low = inline.always(weighted(inline.always(weighted(half, a, b, first, false)), c, d, second, false));
    const high = inline.always(weighted(inline.always(weighted(half, a, b, first, true)), c, d, second, true));
    const words = i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift));
    v128.store64_lane(out + (x >> 1), i8x16.narrow_i16x8_u(words, words), 0);
  }
}

export function sumLast(groups: usize, end: usize, length: usize, out: usize): void {
  if (end - groups === 2 * GROUP_BYTES) sumTwoGroups(groups, length, out);
  else inline.always(sumPairs(groups, end, length, out, false, true));
}
