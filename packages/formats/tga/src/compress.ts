import type { Context } from "@gil-ts/core";
import { LONGEST_PACKET, RUN } from "./header.js";
import { copyBytes } from "./packets.js";

/** Codes whole rows as packets, none of which crosses a row, as version 2.0 asks. Each result overwrites the last. */
export function compressor(width: number, pixelBytes: number, context: Context): (rows: Uint8Array) => Uint8Array {
  const rowBytes = width * pixelBytes;
  const longest = LONGEST_PACKET * pixelBytes;
  // A run must save a byte, to pay for the header of the literal packet after it. So no row outgrows its literal form.
  const shortestRun = (pixelBytes === 1 ? 3 : 2) * pixelBytes;
  const worstRow = rowBytes + Math.ceil(width / LONGEST_PACKET);
  let packets = new Uint8Array(0);

  function putLiterals(rows: Uint8Array, start: number, end: number, from: number): number {
    let to = from;
    for (let at = start; at < end; at += longest) {
      const length = Math.min(longest, end - at);
      packets[to] = length / pixelBytes - 1;
      copyBytes(rows, at, packets, to + 1, length);
      to += 1 + length;
    }
    return to;
  }

  function putRow(rows: Uint8Array, start: number, from: number): number {
    const end = start + rowBytes;
    let to = from;
    let literal = start;
    for (let at = start; at < end; ) {
      const limit = Math.min(end, at + longest);
      let same = at + pixelBytes;
      while (same < limit && rows[same] === rows[same - pixelBytes]) same++;
      if (same - at < shortestRun) {
        at += pixelBytes;
        continue;
      }
      const count = Math.floor((same - at) / pixelBytes);
      to = putLiterals(rows, literal, at, to);
      packets[to] = RUN | (count - 1);
      copyBytes(rows, at, packets, to + 1, pixelBytes);
      to += 1 + pixelBytes;
      at += count * pixelBytes;
      literal = at;
    }
    return putLiterals(rows, literal, end, to);
  }

  return (rows) => {
    // The first strip is the largest.
    if (packets.length === 0) packets = context.allocate((rows.length / rowBytes) * worstRow);
    let to = 0;
    for (let start = 0; start < rows.length; start += rowBytes) to = putRow(rows, start, to);
    return packets.subarray(0, to);
  };
}
