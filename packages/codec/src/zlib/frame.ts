import { concatBytes } from "../bytes.js";

/** Deflate with a window of 32 KiB, and no preset dictionary (RFC 1950, section 2.2). */
const HEADER = [0x78, 0x9c];

/** Whether two bytes say Deflate, with a window of 32 KiB or less and no preset dictionary, and pass their check. */
export const isHeader = ([cmf, flg]: readonly number[]) =>
  (cmf & 0x8f) === 8 && !(flg & 0x20) && (256 * cmf + flg) % 31 === 0;

/** Deflate blocks as part of a zlib stream: the `first` part gets the header, and the last the `checksum` of the whole. */
export function framed(blocks: Uint8Array, first: boolean, checksum: number | undefined): Uint8Array {
  const trailer = checksum === undefined ? [] : [24, 16, 8, 0].map((shift) => checksum >>> shift);
  return concatBytes([Uint8Array.from(first ? HEADER : []), blocks, Uint8Array.from(trailer)]);
}
