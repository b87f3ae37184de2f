import type { Context } from "@gil-ts/core";
import { type Decompressor, PIECE_BYTES, type Pieces } from "../decompressor.js";
import type { StoredBytes } from "../stored-bytes.js";
import { pooled } from "./pool.js";

// TIFF 6.0, section 9. Runs should end with their row, but libtiff lets them go on into the next, and so do we.
const NO_OPERATION = 128;
const LONGEST_RUN = 128;
/** Below this, a loop is faster than a call of `set` or `fill`. */
const SHORT_RUN = 24;

/** Unpacks the runs that start from `start` and before `stop`, until `piece` is full. */
function unpackRuns({ bytes, length }: StoredBytes, start: number, stop: number, piece: Uint8Array) {
  let at = start;
  let made = 0;
  while (at < stop && made < PIECE_BYTES) {
    const header = bytes[at++];
    if (header < NO_OPERATION) {
      const end = Math.min(at + header + 1, length);
      if (header < SHORT_RUN) while (at < end) piece[made++] = bytes[at++];
      else piece.set(bytes.subarray(at, end), made);
      made += end - at;
      at = end;
    } else if (header > NO_OPERATION && at < length) {
      const end = made + 257 - header;
      const byte = bytes[at++];
      if (end - made < SHORT_RUN) while (made < end) piece[made++] = byte;
      else piece.fill(byte, made, end);
      made = end;
    }
  }
  return { at, made };
}

async function* unpack(piece: Uint8Array, stored: StoredBytes): Pieces {
  for (let used = 0, more = true; more; ) {
    more = await stored.refill(used);
    // A run near the end of a part may go on in the next.
    const stop = more ? stored.length - LONGEST_RUN : stored.length;
    for (used = 0; used < stop; ) {
      const { at, made } = unpackRuns(stored, used, stop, piece);
      used = at;
      yield piece.subarray(0, made);
    }
  }
}

export const packBitsDecompressor = (context: Context): Decompressor =>
  pooled(() => context.allocate(PIECE_BYTES + LONGEST_RUN), unpack);
