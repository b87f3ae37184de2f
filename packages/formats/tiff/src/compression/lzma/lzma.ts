import { copyMatch, type History } from "../history.js";
import { damaged, RangeDecoder } from "./range-decoder.js";

// The names are those of the LZMA SDK's specification.
const STATES = 12;
/** The states below this one follow a literal. */
const AFTER_MATCH = 7;
const POS_STATES = 16;
const MIN_MATCH = 2;
/** LZMA2 allows no more for lc and lp together, and no more for pb. */
const MAX_CONTEXT_BITS = 4;
const END_POS_MODEL_SLOT = 14;
const ALIGN_BITS = 4;
const LITERAL_MODELS = 0x300;

// Where the parts of a length coder start: two choices, and then the trees of low, middle and high lengths.
const LOW = 2;
const MID = LOW + 8 * POS_STATES;
const HIGH = MID + 8 * POS_STATES;
const LENGTH_MODELS = HIGH + 256;

// Where each group of models starts.
const IS_MATCH = 0;
const IS_REP = IS_MATCH + STATES * POS_STATES;
const IS_REP_G0 = IS_REP + STATES;
const IS_REP_G1 = IS_REP_G0 + STATES;
const IS_REP_G2 = IS_REP_G1 + STATES;
const IS_REP0_LONG = IS_REP_G2 + STATES;
const POS_SLOT = IS_REP0_LONG + STATES * POS_STATES;
const SPEC_POS = POS_SLOT + 4 * 64;
const ALIGN = SPEC_POS + 128;
const MATCH_LENGTH = ALIGN + (1 << ALIGN_BITS);
const REP_LENGTH = MATCH_LENGTH + LENGTH_MODELS;
const LITERAL = REP_LENGTH + LENGTH_MODELS;
export const MODELS = LITERAL + (LITERAL_MODELS << MAX_CONTEXT_BITS);

/** Decodes the LZMA chunks of an LZMA2 stream into a history. */
export class LzmaDecoder {
  readonly #coder = new RangeDecoder(MODELS);
  /** The last four distances, less 1, with the latest first. */
  readonly #reps = new Int32Array(4);
  #state = 0;
  #lc = 0;
  #lp = 0;
  #pb = 0;

  constructor(private readonly history: History) {}

  setProperties(byte: number): void {
    [this.#lc, this.#lp, this.#pb] = [byte % 9, Math.floor(byte / 9) % 5, Math.floor(byte / 45)];
    if (this.#lc + this.#lp > MAX_CONTEXT_BITS || this.#pb > MAX_CONTEXT_BITS) throw damaged();
  }

  resetState(): void {
    this.#coder.resetModels();
    this.#reps.fill(0);
    this.#state = 0;
  }

  #literal(bytes: Uint8Array, at: number, position: number): number {
    const coder = this.#coder;
    const state = this.#state;
    const previous = at > 0 ? bytes[at - 1] : 0;
    const base =
      LITERAL + LITERAL_MODELS * (((position & ((1 << this.#lp) - 1)) << this.#lc) + (previous >> (8 - this.#lc)));
    let node = 1;
    // After a match, the byte that would have continued it chooses the models, for as long as it agrees.
    for (
      let match = state < AFTER_MATCH ? -1 : bytes[at - this.#reps[0] - 1];
      match >= 0 && node < 0x100;
      match <<= 1
    ) {
      const expected = (match >> 7) & 1;
      const bit = coder.bit(base + ((1 + expected) << 8) + node);
      node = (node << 1) | bit;
      if (bit !== expected) break;
    }
    while (node < 0x100) node = (node << 1) | coder.bit(base + node);
    this.#state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
    return node;
  }

  #length(base: number, posState: number): number {
    const coder = this.#coder;
    if (!coder.bit(base)) return MIN_MATCH + coder.tree(base + LOW + 8 * posState, 3);
    if (!coder.bit(base + 1)) return MIN_MATCH + 8 + coder.tree(base + MID + 8 * posState, 3);
    return MIN_MATCH + 16 + coder.tree(base + HIGH, 8);
  }

  /** The distance less 1. It is negative if it does not fit 31 bits. */
  #distance(length: number): number {
    const coder = this.#coder;
    const slot = coder.tree(POS_SLOT + 64 * Math.min(length - MIN_MATCH, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const high = (2 | (slot & 1)) << bits;
    if (slot < END_POS_MODEL_SLOT) return high | coder.reverseTree(SPEC_POS + high - slot, bits);
    return high | (coder.direct(bits - ALIGN_BITS) << ALIGN_BITS) | coder.reverseTree(ALIGN, ALIGN_BITS);
  }

  /** Gives the length of a match, and leaves its distance first among the recent ones. */
  #match(posState: number): number {
    const coder = this.#coder;
    const reps = this.#reps;
    const state = this.#state;
    const afterLiteral = state < AFTER_MATCH;
    if (!coder.bit(IS_REP + state)) {
      const length = this.#length(MATCH_LENGTH, posState);
      this.#promote(3, this.#distance(length));
      this.#state = afterLiteral ? 7 : 10;
      return length;
    }
    if (coder.bit(IS_REP_G0 + state)) {
      const rank = coder.bit(IS_REP_G1 + state) ? 2 + coder.bit(IS_REP_G2 + state) : 1;
      this.#promote(rank, reps[rank]);
    } else if (!coder.bit(IS_REP0_LONG + POS_STATES * state + posState)) {
      this.#state = afterLiteral ? 9 : 11;
      return 1;
    }
    this.#state = afterLiteral ? 8 : 11;
    return this.#length(REP_LENGTH, posState);
  }

  /** Puts `distance` first, in place of the one at `rank`. */
  #promote(rank: number, distance: number): void {
    const reps = this.#reps;
    for (let index = rank; index > 0; index--) reps[index] = reps[index - 1];
    reps[0] = distance;
  }

  /** Adds the `count` bytes of a chunk to the history. `position` counts the bytes since the dictionary was reset. */
  decodeChunk(input: Uint8Array, count: number, position: number): void {
    const { history } = this;
    const coder = this.#coder;
    coder.start(input);
    history.makeRoom(count);
    const { bytes, end: start } = history;
    const [end, shift, posMask] = [start + count, (position - start) & (POS_STATES - 1), (1 << this.#pb) - 1];
    for (let at = start; at < end; ) {
      const posState = (at + shift) & posMask;
      if (coder.bit(IS_MATCH + POS_STATES * this.#state + posState)) {
        const length = this.#match(posState);
        const distance = this.#reps[0] + 1;
        if (distance < 1 || distance > at || at + length > end) throw damaged();
        copyMatch(bytes, at, distance, length);
        at += length;
      } else {
        bytes[at] = this.#literal(bytes, at, at + shift);
        at++;
      }
    }
    if (!coder.finished) throw damaged();
    history.end = end;
  }
}
