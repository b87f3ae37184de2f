// YCbCr to RGB as JFIF has it, and the interleaving of components. Each factor is split into a whole number and a
// fraction small enough for 16-bit products, which is then off by at most a seventh of a step.
const RED_FROM_CR: i16 = 206; // 1.402 is 1 and this over 2⁹
const BLUE_FROM_CB: i16 = -117; // 1.772 is 2 and this over 2⁹
const GREEN_FROM_CB: i16 = -88; // -0.344136 is this over 2⁸
const GREEN_FROM_CR: i16 = 73; // -0.714136 is -1 and this over 2⁸

function times(chroma: v128, factor: i16): v128 {
  return i16x8.mul(chroma, i16x8.splat(factor));
}

function rounded(sum: v128, bits: i32): v128 {
  return i16x8.shr_s(i16x8.add(sum, i16x8.splat(i16(1) << i16(bits - 1))), bits);
}

function interleaveLow(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function interleaveHigh(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

function writeRow(
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
  colors: i32,
  ycc: bool,
  mask: v128,
  width: usize,
  out: usize,
): void {
  const middle = i16x8.splat(128);
  const withoutFourth = i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 3, 7, 11, 15);
  let x: usize = 0;
  // V8 keeps constants in registers only if the loop tests at its end.
  do {
    let a = v128.load8x8_u(first + x);
    let b = v128.load8x8_u(second + x);
    let c = v128.load8x8_u(third + x);
    if (ycc) {
      const cb = i16x8.sub(b, middle);
      const cr = i16x8.sub(c, middle);
      const green = i16x8.add(inline.always(times(cb, GREEN_FROM_CB)), inline.always(times(cr, GREEN_FROM_CR)));
      b = i16x8.add(i16x8.sub(a, cr), inline.always(rounded(green, 8)));
      c = i16x8.add(i16x8.add(a, i16x8.add(cb, cb)), inline.always(rounded(inline.always(times(cb, BLUE_FROM_CB)), 9)));
      a = i16x8.add(i16x8.add(a, cr), inline.always(rounded(inline.always(times(cr, RED_FROM_CR)), 9)));
    }
    const ac = i8x16.narrow_i16x8_u(a, c);
    const bd = i8x16.narrow_i16x8_u(b, colors === 4 ? v128.load8x8_u(fourth + x) : b);
    const ab = inline.always(interleaveLow(ac, bd));
    const cd = inline.always(interleaveHigh(ac, bd));
    const left = v128.shuffle<i16>(ab, cd, 0, 8, 1, 9, 2, 10, 3, 11);
    const right = v128.shuffle<i16>(ab, cd, 4, 12, 5, 13, 6, 14, 7, 15);
    v128.store(out, colors === 4 ? v128.xor(left, mask) : i8x16.swizzle(left, withoutFourth));
    v128.store(out + 4 * colors, colors === 4 ? v128.xor(right, mask) : i8x16.swizzle(right, withoutFourth));
    x += 8;
    out += 8 * colors;
  } while (x < width);
}

/** Interleaves three or four rows of samples. With four, each pixel's bytes are inverted where `invert` has ones. */
export function writePixels(
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
  colors: i32,
  ycc: bool,
  invert: i32,
  width: usize,
  out: usize,
): void {
  const mask = i32x4.splat(invert);
  if (colors === 3 && ycc) inline.always(writeRow(first, second, third, fourth, 3, true, mask, width, out));
  else writeRow(first, second, third, fourth, colors, ycc, mask, width, out);
}
