import { copyMatch, type History, SHORT_COPY } from "../history.js";
import { BackwardBits, bitsAt, damaged } from "./bits.js";
import { constantTable, type FseTable, fseTable, readFseTable } from "./fse.js";

// RFC 8878, sections 3.1.1.3.2 to 3.1.1.5.
export const MAX_BLOCK_BYTES = 128 * 1024;
const [PREDEFINED, RLE, DESCRIBED] = [0, 1, 2];

const repeated = (value: number, count: number): number[] => Array(count).fill(value);

/** The extra bits of each code for a length, and the baselines, which follow on from one another. */
function lengthCodes(first: number, extraBits: readonly number[]) {
  const baselines = new Int32Array(extraBits.length).fill(first);
  for (let code = 1; code < baselines.length; code++)
    baselines[code] = baselines[code - 1] + (1 << extraBits[code - 1]);
  return { bits: Uint8Array.from(extraBits), baselines };
}

const LITERALS = lengthCodes(0, [
  ...repeated(0, 16),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  6,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
]);
const MATCHES = lengthCodes(3, [
  ...repeated(0, 32),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
]);

/** The codes for literals lengths, offsets and match lengths, in the order in which a block describes them. */
const ALPHABETS = [
  {
    maxLog: 9,
    maxSymbol: 35,
    predefined: fseTable(6, [
      4,
      3,
      ...repeated(2, 11),
      1,
      1,
      1,
      ...repeated(2, 9),
      3,
      2,
      ...repeated(1, 5),
      ...repeated(-1, 4),
    ]),
  },
  {
    maxLog: 8,
    maxSymbol: 31,
    predefined: fseTable(5, [...repeated(1, 6), 2, 2, 2, ...repeated(1, 15), ...repeated(-1, 5)]),
  },
  {
    maxLog: 9,
    maxSymbol: 52,
    predefined: fseTable(6, [1, 4, 3, ...repeated(2, 6), ...repeated(1, 37), ...repeated(-1, 7)]),
  },
];

/** Decodes and executes the sequences of blocks, which inherit tables and recent offsets from one another. */
export class SequenceDecoder {
  #tables: FseTable[] = [];
  readonly #recent = new Float64Array(3);

  constructor(private readonly history: History) {}

  reset(): void {
    this.#tables = [];
    this.#recent.set([1, 4, 8]);
  }

  /** Gives what follows the tables' descriptions. */
  #readTables(bytes: Uint8Array): Uint8Array {
    let rest = bytes.subarray(1);
    if (bitsAt(bytes, 0, 2) !== 0) throw damaged();
    for (const [index, { maxLog, maxSymbol, predefined }] of ALPHABETS.entries()) {
      const mode = bitsAt(bytes, 6 - 2 * index, 2);
      if (mode === PREDEFINED) this.#tables[index] = predefined;
      else if (mode === DESCRIBED) [this.#tables[index], rest] = readFseTable(rest, maxLog, maxSymbol);
      else if (mode === RLE) {
        if (!(rest[0] <= maxSymbol)) throw damaged();
        [this.#tables[index], rest] = [constantTable(rest[0]), rest.subarray(1)];
      } else if (!this.#tables[index]) throw damaged();
    }
    return rest;
  }

  /** The offset that a value stands for. Values up to 3 pick a recent one. */
  #offsetOf(value: number, literalsLength: number): number {
    const recent = this.#recent;
    const rank = value > 3 ? 4 : literalsLength === 0 ? value : value - 1;
    if (rank === 0) return recent[0];
    const offset = rank === 4 ? value - 3 : rank === 3 ? recent[0] - 1 : recent[rank];
    if (rank > 1) recent[2] = recent[1];
    recent[1] = recent[0];
    recent[0] = offset;
    return offset;
  }

  /** Says how many of the literals the sequences took. */
  #execute(stream: BackwardBits, count: number, literals: Uint8Array): number {
    const [lengths, offsets, matches] = this.#tables;
    const { bytes } = this.history;
    let { end } = this.history;
    // Every literal has its place in the block, so matches may take only the rest.
    let room = MAX_BLOCK_BYTES - literals.length;
    let used = 0;
    let lengthState = stream.read(lengths.accuracyLog);
    let offsetState = stream.read(offsets.accuracyLog);
    let matchState = stream.read(matches.accuracyLog);
    for (let left = count; left > 0; left--) {
      const offsetCode = offsets.symbols[offsetState];
      const matchCode = matches.symbols[matchState];
      const lengthCode = lengths.symbols[lengthState];
      const value =
        offsetCode <= 24
          ? (1 << offsetCode) + stream.read(offsetCode)
          : 2 ** offsetCode + stream.read(offsetCode - 16) * 2 ** 16 + stream.read(16);
      const matchLength = MATCHES.baselines[matchCode] + stream.read(MATCHES.bits[matchCode]);
      const literalsLength = LITERALS.baselines[lengthCode] + stream.read(LITERALS.bits[lengthCode]);
      const offset = this.#offsetOf(value, literalsLength);
      room -= matchLength;
      if (room < 0 || used + literalsLength > literals.length || offset < 1 || offset > end + literalsLength)
        throw damaged();

      if (literalsLength >= SHORT_COPY) bytes.set(literals.subarray(used, used + literalsLength), end);
      else for (let at = 0; at < literalsLength; at++) bytes[end + at] = literals[used + at];
      used += literalsLength;
      copyMatch(bytes, end + literalsLength, offset | 0, matchLength);
      end += literalsLength + matchLength;
      if (left === 1) break;
      lengthState = lengths.baselines[lengthState] + stream.read(lengths.bits[lengthState]);
      matchState = matches.baselines[matchState] + stream.read(matches.bits[matchState]);
      offsetState = offsets.baselines[offsetState] + stream.read(offsets.bits[offsetState]);
    }
    if (stream.left !== 0) throw damaged();
    this.history.end = end;
    return used;
  }

  /** Adds a block to the history, given its sequences section and its literals, and says how long it is. */
  decode(section: Uint8Array, literals: Uint8Array): number {
    const { history } = this;
    if (section.length === 0) throw damaged();
    const [first] = section;
    const [count, start] =
      first < 128
        ? [first, 1]
        : first < 255
          ? [((first - 128) << 8) | section[1], 2]
          : [0x7f00 + bitsAt(section, 8, 16), 3];
    history.makeRoom(MAX_BLOCK_BYTES);
    const before = history.end;
    const used = count && this.#execute(new BackwardBits(this.#readTables(section.subarray(start))), count, literals);
    history.append(literals.subarray(used));
    return history.end - before;
  }
}
