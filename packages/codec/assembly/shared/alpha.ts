// Premultiplying rows of 32-bit floats, in pixels of 2 or 4 samples with alpha at place `alpha`.

/** The lane that holds each lane's alpha. */
function alphaLanes(colors: i32, alpha: i32): v128 {
  return i32x4.add(v128.and(i32x4(0, 1, 2, 3), i32x4.splat(-colors)), i32x4.splat(alpha));
}

/** Multiplies colours by alpha, or with `undo` divides them, which clears those whose alpha is at most `invisible`. */
export function premultiply(row: usize, length: usize, colors: i32, alpha: i32, undo: bool, invisible: f32): void {
  const lanes = alphaLanes(colors, alpha);
  const isAlpha = i32x4.eq(lanes, i32x4(0, 1, 2, 3));
  const spread = i32x4.add(i32x4.mul(lanes, i32x4.splat(0x04040404)), i32x4.splat(0x03020100));
  const least = f32x4.splat(invisible);
  for (const end = row + 4 * length; row < end; row += 16) {
    const pixels = v128.load(row);
    const alphas = i8x16.swizzle(pixels, spread);
    const result = undo ? v128.and(f32x4.div(pixels, alphas), f32x4.lt(least, alphas)) : f32x4.mul(pixels, alphas);
    v128.store(row, v128.bitselect(pixels, result, isAlpha));
  }
}
