import type { Context } from "@gil-ts/core";
import {
  BLACK_RUNS,
  HORIZONTAL,
  MAKE_UP_STEP,
  PASS,
  type RunCodes,
  VERTICAL,
  VERTICAL_REACH,
  WHITE_RUNS,
} from "./codes.js";

/** The bits of the longest code of each kind. */
export const RUN_BITS = 13;
const MODE_BITS = 7;
/** A table gives a code's meaning, shifted by this, and its length. 0 is no code. */
const MEANING_SHIFT = 4;
const LENGTH_MASK = 15;
/** The modes after the vertical ones. */
const PASS_MODE = 7;
const HORIZONTAL_MODE = 8;
/** A row's list ends with its width this many times, so that the search for b1 and b2 needs no other bound. */
const SENTINELS = 4;

/** Indexed by the next `bits` bits. */
function lookupTable(bits: number, codes: readonly string[], meaningOf: (index: number) => number): Uint16Array {
  const table = new Uint16Array(1 << bits);
  for (const [index, code] of codes.entries()) {
    const spare = bits - code.length;
    const first = Number.parseInt(code, 2) << spare;
    table.fill((meaningOf(index) << MEANING_SHIFT) | code.length, first, first + (1 << spare));
  }
  return table;
}

const runTable = ({ terminating, makeUp }: RunCodes) =>
  lookupTable(RUN_BITS, [...terminating, ...makeUp], (index) =>
    index < MAKE_UP_STEP ? index : (index - MAKE_UP_STEP + 1) * MAKE_UP_STEP,
  );

/** A run that goes further than this past the end of its row is taken for noise, and not followed to its end. */
const MAX_OVERRUN = 8192;

let tables: { runs: readonly Uint16Array[]; modes: Uint16Array } | undefined;

function lookupTables() {
  tables ??= {
    runs: [runTable(WHITE_RUNS), runTable(BLACK_RUNS)],
    modes: lookupTable(MODE_BITS, [...VERTICAL, PASS, HORIZONTAL], (index) => index),
  };
  return tables;
}

/** Decodes rows of T.4 and T.6 into lists of the columns where the colour changes, starting from white. */
export class RowDecoder {
  /** The position of the next code. After a failure, it is at or just past the code that made no sense. */
  bit = 0;
  /** Whether the last failure was a row of sound codes that is too long. `bit` is then just past that row. */
  overran = false;
  #input: DataView = new DataView(new ArrayBuffer(0));
  #endBit = 0;
  #changes: Int32Array;
  #count = 0;
  #above: Int32Array;
  readonly #tables = lookupTables();
  /** Empty runs let a row have more changes than pixels, but only damage gives many more. */
  readonly #mostChanges: number;

  constructor(
    context: Context,
    private readonly width: number,
  ) {
    this.#mostChanges = 2 * width + 8;
    const list = () => new Int32Array(context.allocate(4 * (this.#mostChanges + 2 + SENTINELS)).buffer);
    [this.#changes, this.#above] = [list(), list()];
  }

  /** Starts a strip or tile, above which all is white. */
  reset(): void {
    this.bit = 0;
    this.#above.fill(this.width, 0, SENTINELS);
  }

  /** Four bytes of zeros must follow the `length` bytes. */
  setInput(input: DataView, length: number): void {
    this.#input = input;
    this.#endBit = 8 * length;
  }

  /** Past the end there are zeros, which make no code. */
  peek(count: number): number {
    const { bit } = this;
    return bit < this.#endBit ? (this.#input.getInt32(bit >>> 3) << (bit & 7)) >>> (32 - count) : 0;
  }

  /** Where a run of the colour that is due ends, or −1. */
  #run(start: number): number {
    const table = this.#tables.runs[this.#count & 1];
    for (let end = start; ; ) {
      const found = table[this.peek(RUN_BITS)];
      const length = found >> MEANING_SHIFT;
      this.bit += found & LENGTH_MASK;
      end += length;
      if (found === 0 || end > this.width + MAX_OVERRUN) return -1;
      if (length >= MAKE_UP_STEP) continue;
      this.#changes[this.#count++] = end;
      return end;
    }
  }

  /** Whether the codes, which reached `column`, made up a row. */
  #endRow(column: number): boolean {
    const sound = this.bit <= this.#endBit;
    this.overran = sound && column > this.width;
    return sound && column === this.width;
  }

  /** T.4, section 4.1. False if the codes do not make up a row. */
  decode1D(): boolean {
    this.#count = 0;
    let column = 0;
    while (column >= 0 && column < this.width && this.#count < this.#mostChanges) column = this.#run(column);
    return this.#endRow(column);
  }

  /** T.4, section 4.2, which names a0, b1 and b2. As in libtiff, the ends of an empty run count as changes. */
  decode2D(): boolean {
    const { width } = this;
    const above = this.#above;
    const { modes } = this.#tables;
    this.#count = 0;
    this.overran = false;
    let a0 = -1;
    let b1Index = 0;
    while (a0 < width && this.#count < this.#mostChanges) {
      while (above[b1Index] <= a0) b1Index += 2;
      const found = modes[this.peek(MODE_BITS)];
      if (found === 0) return false;
      this.bit += found & LENGTH_MASK;
      const mode = found >> MEANING_SHIFT;
      if (mode === PASS_MODE) {
        a0 = above[b1Index + 1];
      } else if (mode === HORIZONTAL_MODE) {
        a0 = this.#run(Math.max(a0, 0));
        if (a0 >= 0) a0 = this.#run(a0);
        if (a0 < 0) return false;
      } else {
        const a1 = above[b1Index] + mode - VERTICAL_REACH;
        if (a1 < Math.max(a0, 0)) return false;
        this.#changes[this.#count++] = a0 = a1;
        b1Index += mode < VERTICAL_REACH && b1Index > 0 ? -1 : 1;
      }
    }
    return this.#endRow(a0);
  }

  /** Sets the black pixels of the row, as far as it was decoded, and makes it the row above. */
  finishRow(into: Uint8Array, start: number): void {
    const changes = this.#changes;
    const count = this.#count;
    changes.fill(this.width, count, count + SENTINELS);
    for (let index = 0; index < count; index += 2) {
      const left = changes[index];
      const right = changes[index + 1];
      if (left === right) continue;
      let at = start + (left >> 3);
      let mask = 0xff >> (left & 7);
      for (const last = start + ((right - 1) >> 3); at < last; mask = 0xff) into[at++] |= mask;
      into[at] |= mask & (0xff << (-right & 7));
    }
    this.#changes = this.#above;
    this.#above = changes;
  }

  /** As libtiff does, drops the runs that go past the end, and the start of a black one that is left without its end. */
  abandonRow(): void {
    while (this.#count > 0 && this.#changes[this.#count - 1] > this.width) this.#count--;
    this.#count &= ~1;
  }
}
