// Linear interpolation between the centres of a component's samples. Weights are sixteenths down and quarters across,
// so sums stay below 2¹⁴.

function blendRows(near: usize, far: usize, farWeight: i32, length: usize, out: usize): void {
  const nearWeights = i16x8.splat(i16(16 - farWeight));
  const farWeights = i16x8.splat(i16(farWeight));
  let x: usize = 0;
  do {
    const sum = i16x8.add(
      i16x8.mul(v128.load8x8_u(near + x), nearWeights),
      i16x8.mul(v128.load8x8_u(far + x), farWeights),
    );
    v128.store(out + 2 * x, sum);
    x += 8;
  } while (x < length);
  store<u16>(out - 2, load<u16>(out));
  store<u16>(out + 2 * length, load<u16>(out + 2 * length - 2));
}

function doubleRow(blend: usize, length: usize, stretchedDown: bool, out: usize): void {
  // Neighbours round ties in opposite directions, so that the mean does not drift. These are libjpeg's choices.
  const leftBias = i16x8.splat(stretchedDown ? 32 : 16);
  const rightBias = i16x8.splat(stretchedDown ? 28 : 32);
  let x: usize = 0;
  do {
    const here = v128.load(blend + x);
    const thrice = i16x8.add(here, i16x8.add(here, here));
    const left = i16x8.shr_u(i16x8.add(i16x8.add(thrice, leftBias), v128.load(blend + x - 2)), 6);
    const right = i16x8.shr_u(i16x8.add(i16x8.add(thrice, rightBias), v128.load(blend + x, 2)), 6);
    v128.store(out + x, v128.or(left, i16x8.shl(right, 8)));
    x += 16;
  } while (x < 2 * length);
}

function stretchRow(blend: usize, from: i32, to: i32, width: i32, out: usize): void {
  // In 1 / (2 × to) of a sample, from the centre of the one before the first.
  let position = from + to;
  for (let x = 0; x < width; x++, position += 2 * from) {
    if (position >= 2 * to) {
      position -= 2 * to;
      blend += 2;
    }
    const sum = i32(load<u16>(blend - 2)) * (2 * to - position) + i32(load<u16>(blend)) * position;
    store<u8>(out + x, (sum + 16 * to) / (32 * to));
  }
}

/**
 * Makes `width` samples from two rows of `length`, with `to` samples for every `from`. `farWeight` is in sixteenths.
 * `parity` is that of the new row, or -1 if rows are not stretched. `blend` is room for `length` 16-bit sums, and one more on each side.
 */
export function upsample(
  near: usize,
  far: usize,
  farWeight: i32,
  parity: i32,
  length: i32,
  from: i32,
  to: i32,
  width: i32,
  blend: usize,
  out: usize,
): void {
  blendRows(near, far, farWeight, length, blend);
  if (to === 2 * from) doubleRow(blend, length, parity >= 0, out);
  else if (to !== from) stretchRow(blend, from, to, width, out);
  else {
    const bias = i16x8.splat(parity === 0 ? 4 : 8);
    for (let x = 0; x < width; x += 8) {
      const words = i16x8.shr_u(i16x8.add(v128.load(blend + 2 * x), bias), 4);
      v128.store64_lane(out + x, i8x16.narrow_i16x8_u(words, words), 0);
    }
  }
}
