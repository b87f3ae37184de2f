// Stands in for engine.node.ts outside Node.
import { type DeflateOptions as FflateOptions, Inflate, Unzlib, zlibSync } from "fflate";
import type { DeflateOptions, InflateOptions, Parts } from "./types.js";

/** fflate inflates all that it is given at once, and deflate expands up to 1032 times. */
const SLICE_BYTES = 16 * 1024;

export async function* inflate(
  parts: Parts,
  { raw }: InflateOptions,
  onError: (cause: unknown) => never,
): AsyncGenerator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const stream = new (raw ? Inflate : Unzlib)((chunk) => {
    if (chunk.length > 0) ready.push(chunk);
  });
  for await (const part of parts) {
    for (let at = 0; at < part.length; at += SLICE_BYTES) {
      try {
        stream.push(part.slice(at, at + SLICE_BYTES));
      } catch (cause) {
        onError(cause);
      }
      yield* ready.splice(0);
    }
  }
}

export async function deflateBytes(bytes: Uint8Array, { level = 6 }: DeflateOptions): Promise<Uint8Array> {
  return zlibSync(bytes, { level: level as FflateOptions["level"] });
}
