import UTIF from "utif";
import { endsEarly } from "../decompressor.js";

// utif does not say how much these two schemes gave, so we count it beforehand.

/** TIFF 6.0, section 9. */
export function unpackBits(stored: Uint8Array, into: Uint8Array): void {
  let [at, bytes] = [0, 0];
  while (at + 1 < stored.length && bytes < into.length) {
    const header = stored[at++];
    if (header === 128) continue;
    const literals = Math.min(header + 1, stored.length - at);
    bytes += header < 128 ? literals : 257 - header;
    at += header < 128 ? literals : 1;
  }
  // utif looks at the whole buffer of each array, whatever its offset.
  UTIF.decode._decodePackBits(stored, stored.byteOffset, at, into, into.byteOffset);
  if (bytes < into.length) throw endsEarly();
}

/** A code is a run, three 2-bit differences, two 3-bit ones, or one pixel. One value of a difference means "none". */
function thunderPixels(code: number): number {
  const kind = code >> 6;
  if (kind === 0) return code;
  if (kind === 1) return [4, 2, 0].filter((shift) => ((code >> shift) & 3) !== 2).length;
  return kind === 2 ? [3, 0].filter((shift) => ((code >> shift) & 7) !== 4).length : 1;
}

/** Each row starts afresh, on a byte and from 0. utif does not know that, so it gets one row at a time. */
export function decodeThunderScan(stored: Uint8Array, into: Uint8Array, width: number): void {
  const rowBytes = Math.ceil(width / 2);
  for (let row = 0, at = 0; row < into.length; row += rowBytes) {
    const start = at;
    let pixels = 0;
    while (pixels < width && at < stored.length) pixels += thunderPixels(stored[at++]);
    UTIF.decode._decodeThunder(stored, start, at - start, into.subarray(row, row + rowBytes), 0);
    if (pixels < width) throw endsEarly();
  }
}
