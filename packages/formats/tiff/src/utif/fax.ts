import { corrupt, unsupported } from "@gil-ts/codec";
import UTIF from "utif";
import { endsEarly } from "../decompressor.js";
import { FAX_OPTION } from "../fields.js";
import type { Page } from "../page.js";
import { withOverrides } from "./override.js";
import type { WholeDecompressor } from "./whole.js";

// TIFF 6.0, section 11.
const BLACK = 1;
/** More than any padding between rows. */
const MAX_FILL_BITS = 2048;
/** utif holds two rows, and the changes in one, as arrays of numbers that grow by doubling. */
const BYTES_PER_COLUMN = 64;
/** Thrown through utif, which would go on to the end of the data. */
const ENOUGH = Symbol();

/** A binary search, in place of the one from the left that utif repeats for every bit. */
function findChange(changes: number[], from: number, color: number): number | undefined {
  let [low, high] = [0, changes.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (changes[2 * middle] < from) low = middle + 1;
    else high = middle;
  }
  for (let at = 2 * low; at < changes.length; at += 2) if (changes[at + 1] === color) return changes[at];
  return undefined;
}

/** Whether Group 3 data opens with an end-of-line code: eleven or more zeros. */
const startsWithEol = (stored: Uint8Array) => !stored[0] && !(stored[1] >> 5);

/** utif notices no damage, and slows to a halt on a code that it does not know. So we watch its steps. */
export async function faxDecompressor({ file, directory, layout }: Page): Promise<WholeDecompressor> {
  if (layout.depth !== 1 || layout.samplesPerPixel !== 1) throw corrupt("Fax data must have 1-bit pixels.");
  const group3 = layout.compression === "ccitt-g3";
  const options = await directory.integer(group3 ? "T4Options" : "T6Options", 0);
  if (options & FAX_OPTION.uncompressedMode) throw unsupported("utif cannot decode the uncompressed mode of fax data.");
  const allow2D = (options & FAX_OPTION.twoDimensional) !== 0;
  const { width } = layout.chunk;
  file.context.reserve(width * BYTES_PER_COLUMN);
  const { _addNtimes: addRun, _writeBits: writeRow, _decodeG3, _decodeG4 } = UTIF.decode;
  // utif searches twice for each bit, and a long run takes 12 bits for each 2560 pixels.
  const patience = 2 * (MAX_FILL_BITS + width / 200);

  return {
    decompress(stored, into, rows) {
      if (group3 && !startsWithEol(stored)) throw unsupported("utif cannot decode Group 3 without end-of-line codes.");
      let [done, searches] = [0, 0];
      const damaged = () => corrupt("The fax data is damaged.");
      const steps: Partial<typeof UTIF.decode> = {
        _findDiff(changes, from, color) {
          if (++searches > patience) throw damaged();
          return findChange(changes, from, color);
        },
        _addNtimes(row, count, color) {
          if (!(count >= 0 && row.length + count <= width)) throw damaged();
          // An encoder that writes these counts them as changes when it codes the next row, and utif does not.
          const empty = count === 0 && row.length < width && (row.length > 0 || color === BLACK);
          if (empty && (allow2D || !group3)) throw unsupported("utif cannot decode fax data with empty runs in a row.");
          searches = 0;
          addRun(row, count, color);
        },
        _writeBits(row, target, bit) {
          if (row.length !== width) throw damaged();
          writeRow(row, target, bit);
          if (++done === rows) throw ENOUGH;
        },
      };
      const decode = () => (group3 ? _decodeG3 : _decodeG4)(stored, 0, stored.length, into, 0, width, 1);
      try {
        // Left to itself, utif guesses allow2D from the first bit of the first file that it sees.
        withOverrides(_decodeG3, { allow2D }, () => withOverrides(UTIF.decode, steps, decode));
      } catch (error) {
        if (error === ENOUGH) return;
        throw error;
      }
      throw endsEarly();
    },
  };
}
