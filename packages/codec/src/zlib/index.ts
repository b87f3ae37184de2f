import * as engine from "#engine";
import { corrupt } from "../errors.js";
import type { DeflateOptions, InflateOptions, Parts } from "./types.js";

export type { DeflateOptions, InflateOptions, Parts };

/**
 * What a zlib stream holds, a piece at a time, so that the caller can stop at its limit. Each part is done with before
 * the next is asked for. If the parts run out, so do the pieces: the caller knows how many bytes to expect.
 */
export function inflate(parts: Parts, options: InflateOptions = {}): AsyncGenerator<Uint8Array, void> {
  return engine.inflate(parts, options, (cause) => {
    throw corrupt("The compressed data is damaged.", cause);
  });
}

/** `bytes` as a zlib stream. They must stay unchanged until it is done. On Node, several calls run side by side. */
export function deflateBytes(bytes: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  return engine.deflateBytes(bytes, options);
}
