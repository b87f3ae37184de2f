import { dataViewOf } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import TgaLoader from "tga-js";
import { bytesOf, HEADER_BYTES, ORIGINS, RLE_FLAG, type TgaHeader } from "../header.js";

const [TRUE_COLOR, GRAY] = [2, 3];

/**
 * tga-js gets the blue and alpha of 16-bit colours wrong, and knows only 24-bit colour maps that start at 0. So this
 * header declares all pixels of one or two bytes as gray, which it passes through.
 */
function plainHeader({ width, height, bitsPerPixel, rle, origin }: TgaHeader): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES);
  const fields = dataViewOf(bytes);
  bytes[2] = (bitsPerPixel > 16 ? TRUE_COLOR : GRAY) | (rle ? RLE_FLAG : 0);
  fields.setUint16(12, width, true);
  fields.setUint16(14, height, true);
  bytes[16] = 8 * bytesOf(bitsPerPixel);
  bytes[17] = ORIGINS.indexOf(origin) << 4;
  return bytes;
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
