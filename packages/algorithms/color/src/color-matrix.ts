// Multiplies red, green and blue by a 3×3 matrix.
import { dataViewOf } from "@gil-ts/codec";
import {
  asBand,
  type MutableView,
  type Pixel,
  type PixelFormat,
  rgb8,
  rgba8,
  transformPixels,
  type View,
} from "@gil-ts/core";
import type { Fill } from "./map-plan.js";
import { throughRgb } from "./through-rgb.js";

/** Nine weights, row by row. Each row sums to 1, so the matrix serves any range that the three colours share. */
type Matrix = readonly number[];

/** One call for a whole image would keep V8 from optimising the loop well. */
const RUN_PIXELS = 2 ** 10;

/** A weight of 1 in 16.16 fixed point. */
const ONE = 2 ** 16;

/** With weights up to this size, three products with a byte sum to less than 2³¹. */
const MAX_FIXED_WEIGHT = 42;

function adjustmentBy([rr, rg, rb, gr, gg, gb, br, bg, bb]: Matrix) {
  return ({ red, green, blue, alpha }: Pixel) => ({
    red: rr * red + rg * green + rb * blue,
    green: gr * red + gg * green + gb * blue,
    blue: br * red + bg * green + bb * blue,
    alpha,
  });
}

/** The matrix in fixed point. Green takes up each row's rounding error, so that gray stays the same gray. */
function inFixedPoint(matrix: Matrix): Int32Array {
  const weights = Int32Array.from(matrix, (weight) => Math.round(weight * ONE));
  for (let at = 0; at < weights.length; at += 3) weights[at + 1] = ONE - weights[at] - weights[at + 2];
  return weights;
}

/** Rounds ties to even and saturates, as a channel does. It has no branches, which vivid colours would mispredict. */
function toByte(sum: number): number {
  const rounded = (((sum + 0x7fff) | 0) + ((sum >> 16) & 1)) >> 16;
  return ((rounded & ~(rounded >> 31)) | ((255 - rounded) >> 31)) & 255;
}

/** Multiplies the pixels from byte `start` up to `end`, which are `size` bytes each. */
function multiplyBytes(
  from: DataView,
  to: DataView,
  start: number,
  end: number,
  size: number,
  matrix: Int32Array,
): void {
  const rr = matrix[0];
  const rb = matrix[2];
  const gr = matrix[3];
  const gb = matrix[5];
  const br = matrix[6];
  const bb = matrix[8];
  for (let at = start; at < end; at += size) {
    const pair = from.getUint16(at, true);
    const green = pair >> 8;
    // A row sums to 1, so distances from green take two products in place of three.
    const red = (pair & 255) - green;
    const blue = from.getUint8(at + 2) - green;
    const gray = green << 16;
    const newRed = toByte((gray + Math.imul(rr, red) + Math.imul(rb, blue)) | 0);
    const newGreen = toByte((gray + Math.imul(gr, red) + Math.imul(gb, blue)) | 0);
    to.setUint16(at, newRed | (newGreen << 8), true);
    to.setUint8(at + 2, toByte((gray + Math.imul(br, red) + Math.imul(bb, blue)) | 0));
    if (size === 4) to.setUint8(at + 3, from.getUint8(at + 3));
  }
}

/** The usual case, as one pass over the bytes. Returns false if the views are not tight rows of rgb8 or of rgba8. */
function byBytes(source: View, target: MutableView, matrix: Int32Array): boolean {
  const plain = (source.is(rgb8) || source.is(rgba8)) && target.is(source.pixelFormat);
  const [from, to] = plain ? [asBand(source), asBand(target)] : [];
  if (!from || !to) return false;
  const size = from.pixelFormat.channelList.length;
  const run = RUN_PIXELS * size;
  const { length } = to.bytes;
  const [input, output] = [dataViewOf(from.bytes), dataViewOf(to.bytes)];
  for (let at = 0; at < length; at += run) multiplyBytes(input, output, at, Math.min(at + run, length), size, matrix);
  return true;
}

/** Fills pixels of any format that can be converted to RGB and back, and keeps their alpha. */
export function matrixFill(pixelFormat: PixelFormat, matrix: Matrix): Fill {
  const { colorSpace, channels } = pixelFormat;
  const { red, green, blue } = channels;
  const direct = colorSpace.base === "rgb" && [green, blue].every(({ min, max }) => min === red.min && max === red.max);
  if (!direct) return throughRgb(pixelFormat, adjustmentBy(matrix));
  const fixed = red.bits === 8 && matrix.every((weight) => Math.abs(weight) <= MAX_FIXED_WEIGHT);
  const weights = fixed ? inFixedPoint(matrix) : undefined;
  // The general pass takes the same rounded weights, so that the result does not depend on the layout.
  const adjust = adjustmentBy(weights ? Array.from(weights, (weight) => weight / ONE) : matrix);
  return (source, target) => {
    if (!weights || !byBytes(source, target, weights)) transformPixels(source, target, adjust);
  };
}
