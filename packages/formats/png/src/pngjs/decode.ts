import { corrupt } from "@gil-ts/codec";
import { Deflater } from "@gil-ts/codec/zlib";
import { PNG } from "pngjs";
import { chunkBytes } from "../chunks.js";
import { headerBytes, type ImageHeader } from "../header.js";

/** pngjs takes no other kind of bytes. */
declare const Buffer: { concat(parts: readonly Uint8Array[]): Uint8Array };

/**
 * A file of just these filtered rows, in stored deflate blocks. Indices pass as gray and tRNS is left out, because pngjs
 * would expand the palette and blacken transparent pixels. Empties `pieces`, so that they can be freed.
 */
export async function plainFile(header: ImageHeader, pieces: Uint8Array[]): Promise<Uint8Array> {
  const parts = [headerBytes({ ...header, colorType: header.colorType === "palette" ? "gray" : header.colorType })];
  const deflater = new Deflater(async (bytes) => void parts.push(chunkBytes("IDAT", bytes)), { level: 0 });
  for (const piece of pieces.splice(0)) await deflater.write(piece);
  await deflater.finish();
  return Buffer.concat([...parts, chunkBytes("IEND")]);
}

/** Red, green, blue and alpha for each pixel of a `plainFile`, at its own bit depth. */
export function decodeSamples(file: Uint8Array): Uint8Array | Uint16Array {
  try {
    return PNG.sync.read(file, { checkCRC: false, skipRescale: true }).data;
  } catch (cause) {
    throw corrupt(`The image data is damaged (${cause instanceof Error ? cause.message : cause}).`, cause);
  }
}
