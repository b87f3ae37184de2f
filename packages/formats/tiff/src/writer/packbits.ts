import { BitWriter, type RowEncoder } from "./bit-writer.js";

// TIFF 6.0, section 9. No packet crosses from one row into the next.
const LONGEST = 128;
/** A shorter run saves nothing in the middle of literal bytes. */
const SHORTEST_RUN = 3;

export function packBitsEncoder(): RowEncoder {
  const output = new BitWriter();

  function literal(row: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      if ((at - from) % LONGEST === 0) output.write(Math.min(LONGEST, to - at) - 1, 8);
      output.write(row[at], 8);
    }
  }

  return {
    add(row) {
      let written = 0;
      for (let at = 0, end = 1; at < row.length; at = end++) {
        while (end < row.length && end - at < LONGEST && row[end] === row[at]) end++;
        if (end - at < SHORTEST_RUN) continue;
        literal(row, written, at);
        output.write(((257 - (end - at)) << 8) | row[at], 16);
        written = end;
      }
      literal(row, written, row.length);
    },
    finish: () => output.finish(),
  };
}
