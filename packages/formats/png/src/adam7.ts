import { type Band, type Context, type MutableView, type PixelFormat, type Size, tightRowBytes } from "@gil-ts/core";
import { reservedBand } from "./band.js";

/** The pixels of one pass: its first column and row, the steps between its columns and rows, and how many there are. */
export interface Pass extends Size {
  readonly x: number;
  readonly y: number;
  readonly xStep: number;
  readonly yStep: number;
}

// Section 8.2. The first six passes make up the even rows, and the seventh is the odd ones.
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The passes that have pixels. The file holds nothing of the others. */
export function passesOf({ width, height }: Size): Pass[] {
  return ADAM7.map(([x, y, xStep, yStep]) => {
    return { x, y, xStep, yStep, width: Math.ceil((width - x) / xStep), height: Math.ceil((height - y) / yStep) };
  }).filter((pass) => pass.width > 0 && pass.height > 0);
}

/** `count` rows of a pass, from its row `top` on, as a view of the image. */
export function passView(image: MutableView, pass: Pass, top: number, count: number): MutableView {
  const { x, y, xStep, yStep, width } = pass;
  return image.subimage(x, y + top * yStep, (width - 1) * xStep + 1, (count - 1) * yStep + 1).subsampled(xStep, yStep);
}

const BAND_BYTES = 64 * 1024;

/** Goes down a pass a band at a time, in memory that is reused. `top` counts the rows of the pass. */
export async function forEachBand(
  pixelFormat: PixelFormat,
  { width, height }: Size,
  context: Context,
  use: (band: Band, top: number) => Promise<void>,
): Promise<void> {
  const step = Math.min(height, Math.ceil(BAND_BYTES / tightRowBytes(pixelFormat, width)));
  const band = reservedBand(pixelFormat, width, step, context);
  for (let top = 0; top < height; top += step) {
    await use(band.subband(0, Math.min(step, height - top)), top);
    await context.pause();
  }
  context.release(band.bytes.length);
}
