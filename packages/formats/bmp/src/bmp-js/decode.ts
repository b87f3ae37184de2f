import { dataViewOf, latin1Bytes } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import library from "bmp-js";
import {
  BI_BITFIELDS,
  BI_RGB,
  BI_RLE4,
  BI_RLE8,
  FIELD,
  FILE_HEADER_BYTES,
  INFO_HEADER_BYTES,
  storedRowBytes,
} from "../format.js";
import type { BmpHeader } from "../header.js";
import { asBuffer } from "./buffer.js";

const END_MARKER = [0, 1];

/** What goes between the header and the pixels, so that bmp-js passes the stored bits through. */
function passThroughTable(bitsPerPixel: number): number[] {
  // Its own scaling of 16-bit fields is wrong. These masks give it one byte as green and the other as blue;
  // it shifts both by the width of the red mask, which must therefore be 8.
  if (bitsPerPixel === 16) return [0xff00, 0xff00, 0x00ff, 0];
  // Entry n of this palette has a blue of n.
  return bitsPerPixel <= 8 ? Array.from({ length: 2 ** bitsPerPixel }, (_, index) => index) : [];
}

/**
 * A header of the one kind that bmp-js gets right. It ignores the header's size and the pixels' offset, and misplaces
 * the rows of bottom-up RLE, so every file is declared top-down.
 */
function plainHeader({ height, details: { bitsPerPixel, compression } }: BmpHeader, width: number): Uint8Array {
  const table = passThroughTable(bitsPerPixel);
  const tableStart = FILE_HEADER_BYTES + INFO_HEADER_BYTES;
  const bytes = new Uint8Array(tableStart + 4 * table.length);
  const fields = dataViewOf(bytes);
  const uncompressed = bitsPerPixel === 16 ? BI_BITFIELDS : BI_RGB;
  const code = compression === "rle8" ? BI_RLE8 : compression === "rle4" ? BI_RLE4 : uncompressed;
  bytes.set(latin1Bytes("BM"));
  fields.setUint32(FIELD.width, width, true);
  fields.setInt32(FIELD.height, -height, true);
  fields.setUint16(FIELD.bitCount, bitsPerPixel, true);
  fields.setUint32(FIELD.compression, code, true);
  for (const [index, word] of table.entries()) fields.setUint32(tableStart + 4 * index, word, true);
  return bytes;
}

/**
 * Has bmp-js decode `data` as rows of `width`, in the file's order. Each word holds the bits that the file stores for a
 * pixel, except that those which RLE skips are all ones. The words stay counted against the memory limit.
 */
export function decodeWords(data: Uint8Array, header: BmpHeader, width: number, context: ReadContext): Uint32Array {
  const { height, details } = header;
  const start = plainHeader(header, width);
  const runs = details.compression.startsWith("rle");
  const length = runs ? data.length + END_MARKER.length : height * storedRowBytes(width, details.bitsPerPixel);
  context.reserve(4 * width * height);
  const file = context.allocate(start.length + length);
  file.set(start);
  file.set(data.subarray(0, length), start.length);
  if (runs) file.set(END_MARKER, start.length + data.length);

  const { data: abgr } = library.decode(asBuffer(file));
  context.release(file.length);
  const words = new Uint32Array(abgr.buffer, abgr.byteOffset, width * height);
  // bmp-js moves each pixel's fourth byte to the front.
  for (let at = 0; at < words.length; at++) words[at] = (words[at] >>> 8) | (words[at] << 24);
  return words;
}
