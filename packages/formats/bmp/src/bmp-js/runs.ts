import { corrupt, truncated } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import type { BmpHeader } from "../header.js";
import { DELTA, END_OF_IMAGE, END_OF_LINE } from "../runs.js";

function swapNibbles(data: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end; at++) data[at] = (data[at] << 4) | (data[at] >> 4);
}

/**
 * Checks RLE data, which bmp-js does not, and says how many of its bytes are sound.
 *
 * It also changes RLE4 in place: after an odd number of pixels in a row, bmp-js takes the low nibble first.
 */
export function prepareRuns(data: Uint8Array, header: BmpHeader, paddedWidth: number, context: ReadContext): number {
  const { width, height, details } = header;
  const nibbles = details.compression === "rle4";
  let [at, x, y] = [0, 0, 0];
  let lowFirst = false;
  while (at + 2 <= data.length) {
    const count = data[at];
    const code = data[at + 1];
    if (count === 0 && code === END_OF_IMAGE) return at + 2;
    if (count === 0 && code === END_OF_LINE) {
      [at, x, y, lowFirst] = [at + 2, 0, y + 1, false];
      continue;
    }
    if (y >= height) {
      context.warn("There are runs after the last row, and they were ignored.");
      return at;
    }
    const delta = count === 0 && code === DELTA;
    const pixels = count || code;
    // Literal pixels are padded to an even number of bytes, and a delta has two operands.
    const end = at + 2 + (count > 0 ? 0 : delta ? 2 : 2 * Math.ceil(pixels / (nibbles ? 4 : 2)));
    if (end > data.length) break;
    x += delta ? data[at + 2] : pixels;
    if (x > paddedWidth) {
      context.lostPixels(corrupt(`The run at byte ${header.pixelOffset + at} goes past the end of its row.`));
      return at;
    }
    if (delta) y += data[at + 3];
    else if (nibbles) {
      if (lowFirst) swapNibbles(data, at + (count > 0 ? 1 : 2), end);
      if (pixels % 2 === 1) lowFirst = !lowFirst;
    }
    at = end;
  }
  if (y >= height || (y === height - 1 && x >= width)) context.warn("The pixels have no end marker.");
  else context.lostPixels(truncated());
  return at;
}
