const FIRST_BYTES = 4096;

/** `buffer`, or a larger copy with room for `needed` bytes. Starting at `most` would cost more than a small file does. */
export function grown(buffer: Uint8Array, needed: number, most: number): Uint8Array {
  if (needed <= buffer.length) return buffer;
  const larger = new Uint8Array(Math.min(most, Math.max(FIRST_BYTES, needed, 4 * buffer.length)));
  larger.set(buffer);
  return larger;
}
