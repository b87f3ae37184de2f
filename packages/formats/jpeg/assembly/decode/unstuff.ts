import { TAIL } from "./memory";

/**
 * Copies entropy-coded bytes without the zeros that follow each 0xff (T.81, B.1.1.5), and returns where it stopped: at
 * `end`, or at a 0xff that starts a marker or has no byte after it yet.
 *
 * The bytes are stored backwards. WebAssembly has no byte swap, and this way a little-endian load gives them in order.
 */
export function unstuff(from: usize, end: usize): usize {
  const reversed = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  let to = load<usize>(TAIL);
  while (from < end) {
    const bytes = v128.load(from);
    v128.store(to - 15, i8x16.swizzle(bytes, reversed));
    const plain = min<usize>(ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1))) | 0x10000), end - from);
    from += plain;
    to -= plain;
    if (plain === 16) continue;
    if (from + 1 >= end) break;
    const next = load<u8>(from, 1);
    if (next === 0xff) from++;
    else if (next !== 0) break;
    else {
      from += 2;
      to--;
    }
  }
  store<usize>(TAIL, to);
  return from;
}
