import type { ReadContext } from "@gil-ts/core";
import TgaLoader from "tga-js";
import { bytesOf, HEADER_BYTES, headerBytes, type TgaHeader } from "../header.js";

/**
 * tga-js gets the blue and alpha of 16-bit colours wrong, and knows only 24-bit colour maps that start at 0. So this
 * header declares all pixels of one or two bytes as gray, which it passes through.
 */
function plainHeader(header: TgaHeader): Uint8Array {
  const bitsPerPixel = 8 * bytesOf(header.bitsPerPixel);
  const imageType = bitsPerPixel > 16 ? "trueColor" : "gray";
  return headerBytes({ ...header, idLength: 0, imageType, bitsPerPixel, colorMap: undefined, attributeBits: 0 });
}

/**
 * Has tga-js decode `data` to upright RGBA. A pixel of one or two bytes has its first in red and its second in alpha.
 * Missing bytes count as zeros.
 */
export function decodeRgba(data: Uint8Array, header: TgaHeader, context: ReadContext): Uint8Array {
  const pixels = header.width * header.height;
  const expandedBytes = header.rle ? pixels * bytesOf(header.bitsPerPixel) : 0;
  context.reserve(expandedBytes);
  const rgba = context.allocate(4 * pixels);
  // tga-js refuses a file that is only a header.
  const file = context.allocate(HEADER_BYTES + Math.max(1, data.length));
  file.set(plainHeader(header));
  file.set(data, HEADER_BYTES);

  const loader = new TgaLoader();
  loader.load(file);
  loader.getImageData({ data: rgba });
  context.release(expandedBytes + file.length);
  return rgba;
}
