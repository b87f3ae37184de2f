import type { ReadContext } from "@gil-ts/core";
import { bytesOf, RUN, type TgaHeader } from "../header.js";

/**
 * The bytes that the pixels take, which is more than `data` has if it was cut short: tga-js would read on in silence.
 * A last packet that overshoots the image, on which tga-js throws, is shortened in place.
 */
export function measurePixels(data: Uint8Array, header: TgaHeader, context: ReadContext): number {
  const pixelBytes = bytesOf(header.bitsPerPixel);
  let left = header.width * header.height;
  if (!header.rle) return left * pixelBytes;
  let at = 0;
  while (left > 0) {
    if (at >= data.length) return Infinity;
    const packet = data[at];
    const count = (packet & ~RUN) + 1;
    if (count > left) {
      context.warn("The last packet has more pixels than the image, and the rest were ignored.");
      data[at] = (packet & RUN) | (left - 1);
    }
    at += 1 + pixelBytes * (packet & RUN ? 1 : Math.min(count, left));
    left -= count;
  }
  return at;
}
