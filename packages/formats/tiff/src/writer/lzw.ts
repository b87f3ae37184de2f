import { BitWriter, type RowEncoder } from "./bit-writer.js";

// TIFF 6.0, section 13.
const [CLEAR, END, FIRST_FREE] = [256, 257, 258];
const [MIN_BITS, MAX_BITS] = [9, 12];
/** libtiff starts again here, one code short of what the specification allows. */
const FULL = 4094;
/** Four slots for each code keep the probes short. */
const HASH_BITS = 14;

export class LzwEncoder implements RowEncoder {
  readonly #output = new BitWriter();
  /** Each slot holds a string (its prefix's code and its last byte) above that string's code, or zero. */
  readonly #table = new Int32Array(1 << HASH_BITS);
  #free = FIRST_FREE;
  #bits = MIN_BITS;
  #prefix = -1;

  constructor() {
    this.#output.write(CLEAR, MIN_BITS);
  }

  /** Writes a code, and follows the decoder, which then adds one to its table. */
  #emit(code: number): void {
    this.#output.write(code, this.#bits);
    if (++this.#free === FULL) {
      this.#output.write(CLEAR, this.#bits);
      this.#table.fill(0);
      this.#free = FIRST_FREE;
      this.#bits = MIN_BITS;
    } else if (this.#free === 1 << this.#bits) this.#bits++;
  }

  add(row: Uint8Array): void {
    const table = this.#table;
    let at = 0;
    let prefix = this.#prefix < 0 ? row[at++] : this.#prefix;
    for (; at < row.length; at++) {
      const string = (prefix << 8) | row[at];
      let slot = Math.imul(string, 0x9e3779b1) >>> (32 - HASH_BITS);
      let entry = table[slot];
      while (entry !== 0 && entry >>> MAX_BITS !== string) {
        slot = (slot + 1) & ((1 << HASH_BITS) - 1);
        entry = table[slot];
      }
      if (entry !== 0) prefix = entry & ((1 << MAX_BITS) - 1);
      else {
        table[slot] = (string << MAX_BITS) | this.#free;
        this.#emit(prefix);
        prefix = row[at];
      }
    }
    this.#prefix = prefix;
  }

  finish(): Uint8Array {
    this.#emit(this.#prefix);
    this.#output.write(END, this.#bits);
    return this.#output.finish();
  }
}
