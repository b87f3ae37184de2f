import { corrupt, latin1Bytes } from "@gil-ts/codec";
import { adler32 } from "@gil-ts/codec/zlib";
import { PNG } from "pngjs";
import { chunkBytes, uint32Bytes } from "../chunks.js";
import { headerBytes, type ImageHeader } from "../header.js";

/** pngjs takes no other kind of bytes. */
declare const Buffer: { concat(parts: readonly Uint8Array[]): Uint8Array };

const ZLIB_HEADER = [0x78, 0x01];
const LAST_BLOCK = [1, 0, 0, 0xff, 0xff];
const MAX_BLOCK_BYTES = 0xffff;
const NO_CHECKSUM = 0;

/**
 * A file of just these filtered rows, in stored deflate blocks. Indices pass as gray and tRNS is left out, because pngjs
 * would expand the palette and blacken transparent pixels. Empties `pieces`, so that they can be freed.
 */
export function plainFile(header: ImageHeader, pieces: Uint8Array[]): Uint8Array {
  const parts = [
    headerBytes({ ...header, colorType: header.colorType === "palette" ? "gray" : header.colorType }),
    chunkBytes("IDAT", Uint8Array.from(ZLIB_HEADER)),
  ];
  let adler = 1;
  for (const piece of pieces.splice(0)) {
    adler = adler32(piece, adler);
    for (let at = 0; at < piece.length; at += MAX_BLOCK_BYTES) {
      const block = piece.subarray(at, at + MAX_BLOCK_BYTES);
      const { length } = block;
      const start = Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
      parts.push(uint32Bytes(start.length + length), latin1Bytes("IDAT"), start, block, uint32Bytes(NO_CHECKSUM));
    }
  }
  parts.push(chunkBytes("IDAT", Uint8Array.from(LAST_BLOCK), uint32Bytes(adler)), chunkBytes("IEND"));
  return Buffer.concat(parts);
}

/** Red, green, blue and alpha for each pixel of a `plainFile`, at its own bit depth. */
export function decodeSamples(file: Uint8Array): Uint8Array | Uint16Array {
  try {
    return PNG.sync.read(file, { checkCRC: false, skipRescale: true }).data;
  } catch (cause) {
    throw corrupt(`The image data is damaged (${cause instanceof Error ? cause.message : cause}).`, cause);
  }
}
