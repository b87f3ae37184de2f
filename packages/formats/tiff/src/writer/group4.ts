import {
  BLACK_RUNS,
  END_OF_LINE,
  HORIZONTAL,
  LONGEST_MAKE_UP,
  MAKE_UP_STEP,
  PASS,
  VERTICAL,
  VERTICAL_REACH,
  WHITE_RUNS,
} from "../fax/codes.js";
import { BitWriter, type RowEncoder } from "./bit-writer.js";

/** The columns where a row changes colour, starting from white, and then its width three times as a stop. */
function changesOf(row: Uint8Array, width: number): number[] {
  const changes: number[] = [];
  let before = 0;
  for (let at = 0; at < row.length; at++) {
    for (let flips = row[at] ^ ((before << 7) | (row[at] >> 1)); flips !== 0; ) {
      const bit = Math.clz32(flips) - 24;
      if (8 * at + bit < width) changes.push(8 * at + bit);
      flips ^= 0x80 >> bit;
    }
    before = row[at] & 1;
  }
  changes.push(width, width, width);
  return changes;
}

/** ITU-T T.6, section 2.2, whose names for the changing elements are used here. */
export function group4Encoder(width: number): RowEncoder {
  const output = new BitWriter();
  const put = (code: string) => output.write(Number.parseInt(code, 2), code.length);
  let above = [width, width, width];

  function putRun(length: number, black: number): void {
    const { terminating, makeUp } = black ? BLACK_RUNS : WHITE_RUNS;
    let left = length;
    while (left >= MAKE_UP_STEP) {
      const part = Math.min(LONGEST_MAKE_UP, left - (left % MAKE_UP_STEP));
      put(makeUp[part / MAKE_UP_STEP - 1]);
      left -= part;
    }
    put(terminating[left]);
  }

  return {
    add(row) {
      const changes = changesOf(row, width);
      // Even changes are to black, so the parity of `a` is the colour at a0.
      for (let a0 = -1, a = 0, next = 0; a0 < width; ) {
        while (above[next] <= a0) next++;
        const b = next + ((next ^ a) & 1);
        const [a1, b1, b2] = [changes[a], above[b], above[b + 1]];
        if (b2 < a1) {
          put(PASS);
          a0 = b2;
        } else if (Math.abs(a1 - b1) <= VERTICAL_REACH) {
          put(VERTICAL[a1 - b1 + VERTICAL_REACH]);
          a0 = changes[a++];
        } else {
          put(HORIZONTAL);
          putRun(a1 - Math.max(a0, 0), a & 1);
          putRun(changes[a + 1] - a1, ~a & 1);
          a0 = changes[a + 1];
          a += 2;
        }
      }
      above = changes;
    },
    finish() {
      put(END_OF_LINE);
      put(END_OF_LINE);
      return output.finish();
    },
  };
}
