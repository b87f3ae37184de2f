import type { Component, Frame } from "../frame.js";
import type { Components } from "./decode.js";

/** The bytes of a pixel from jpeg-js, even a gray one. */
const STRIDE = 3;

/** Whether a component is interpolated across and down. Like libjpeg-turbo, this leaves other ratios replicated. */
function smoothing({ width, maxH, maxV }: Frame, { h, v }: Component): [across: boolean, down: boolean] {
  const [x, y] = [maxH / h, maxV / v];
  const smooth = x <= 2 && y <= 2 && (x === 1 || width > 4);
  return [smooth && x === 2, smooth && y === 2];
}

/** Where each sample is there twice, the nearest other one is before an even position and after an odd one. */
const neighbour = (at: number, length: number) => (at & 1 ? Math.min(at + 1, length - 1) : Math.max(at - 1, 0));

/** Row `y` of every component, interleaved, with halved ones weighted 3 to 1 between their two nearest samples. */
export function upsampleRow(frame: Frame, { data, height }: Components, y: number, into: Uint8Array): void {
  const { width, components } = frame;
  const count = components.length;
  for (let index = 0; index < count; index++) {
    const [across, down] = smoothing(frame, components[index]);
    const near = STRIDE * width * y + index;
    if (!across && !down) {
      for (let x = 0; x < width; x++) into[count * x + index] = data[near + STRIDE * x];
      continue;
    }
    const far = down ? STRIDE * width * neighbour(y, height) + index : near;
    for (let x = 0; x < width; x++) {
      const own = STRIDE * x;
      const other = across ? STRIDE * neighbour(x, width) : own;
      const sum = 9 * data[near + own] + 3 * (data[near + other] + data[far + own]) + data[far + other];
      // Ties go up and down by turns, in libjpeg-turbo's order, so that they add no tint.
      const half = across && down ? 8 - (x & 1) : 7 + ((across ? x : y) & 1);
      into[count * x + index] = (sum + half) >> 4;
    }
  }
}

/** Converts in place, by the equations of JFIF. jpeg-js's own conversion rounds down. */
export function ycbcrToRgb(row: Uint8Array): void {
  const clamped = new Uint8ClampedArray(row.buffer, row.byteOffset, row.length);
  for (let at = 0; at < row.length; at += 3) {
    const luma = clamped[at];
    const blue = clamped[at + 1] - 128;
    const red = clamped[at + 2] - 128;
    clamped[at] = luma + 1.402 * red;
    clamped[at + 1] = luma - 0.344136 * blue - 0.714136 * red;
    clamped[at + 2] = luma + 1.772 * blue;
  }
}
