import { constants, inflateSync } from "node:zlib";

/** What a zlib stream holds, or undefined unless it is whole, sound and no longer than `mostBytes`. */
export function inflateSmall(stream: Uint8Array, mostBytes: number): Uint8Array | undefined {
  try {
    // With a byte to spare, zlib finishes in its first buffer.
    const chunkSize = Math.max(mostBytes + 1, constants.Z_MIN_CHUNK);
    const { buffer, byteOffset, length } = inflateSync(stream, { chunkSize, maxOutputLength: mostBytes });
    return new Uint8Array(buffer, byteOffset, length);
  } catch {
    return undefined;
  }
}
