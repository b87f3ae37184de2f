import * as engine from "#engine";
import { corrupt, truncated } from "../errors.js";
import type { DeflateOptions, InflateOptions, Parts } from "./types.js";

export { adler32 } from "./checksums.js";
export { Deflater } from "./deflater.js";
export type { DeflateOptions, InflateOptions, Parts };

/**
 * What a zlib stream holds, a piece at a time, so that the caller can stop at its limit. Each part is done with before
 * the next is asked for. If the parts run out, so do the pieces: the caller knows how many bytes to expect.
 */
export async function* inflate(parts: Parts, options: InflateOptions = {}): AsyncGenerator<Uint8Array, void> {
  const sound = yield* engine.inflate(parts, options, (cause) => {
    throw corrupt("The compressed data is damaged.", cause);
  });
  if (!sound) throw truncated("The compressed data ends too soon.");
}

/** `bytes` as a zlib stream. They must stay unchanged until it is done. On Node, several calls run side by side. */
export function deflateBytes(bytes: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  return engine.deflateBytes(bytes, options);
}

/** The checksum of PNG, gzip and ZIP. `before` is the result for the bytes that precede these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  return engine.crc32(bytes, before);
}
