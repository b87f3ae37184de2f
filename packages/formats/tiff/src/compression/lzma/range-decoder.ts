import { corrupt } from "@gil-ts/codec";

export const damaged = () => corrupt("The LZMA data is damaged.");

const PROBABILITY_BITS = 11;
const ADAPTATION_SHIFT = 5;
/** Flipping it lets signed integers, which are faster, be compared as unsigned ones. */
const SIGN = 1 << 31;

/** LZMA's binary arithmetic decoder. Its models are the adaptive probabilities of a 0, named by their index. */
export class RangeDecoder {
  readonly #probabilities: Uint16Array;
  #input: Uint8Array = new Uint8Array(0);
  #at = 0;
  // Both hold 32 unsigned bits.
  #range = 0;
  #code = 0;

  constructor(models: number) {
    this.#probabilities = new Uint16Array(models);
  }

  resetModels(): void {
    this.#probabilities.fill(1 << (PROBABILITY_BITS - 1));
  }

  start(input: Uint8Array): void {
    if (input[0] !== 0) throw damaged();
    this.#input = input;
    this.#code = (input[1] << 24) | (input[2] << 16) | (input[3] << 8) | input[4];
    this.#range = -1;
    this.#at = 5;
  }

  /** Whether the input has been used up exactly, as it is at the end of a sound chunk. */
  get finished(): boolean {
    return this.#code === 0 && this.#at === this.#input.length;
  }

  #normalize(): void {
    if (this.#range >>> 24 !== 0) return;
    this.#range <<= 8;
    this.#code = (this.#code << 8) | this.#input[this.#at++];
  }

  bit(model: number): number {
    const probability = this.#probabilities[model];
    const bound = Math.imul(this.#range >>> PROBABILITY_BITS, probability);
    let bit = 0;
    if ((this.#code ^ SIGN) < (bound ^ SIGN)) {
      this.#range = bound;
      this.#probabilities[model] = probability + (((1 << PROBABILITY_BITS) - probability) >> ADAPTATION_SHIFT);
    } else {
      this.#range = (this.#range - bound) | 0;
      this.#code = (this.#code - bound) | 0;
      this.#probabilities[model] = probability - (probability >> ADAPTATION_SHIFT);
      bit = 1;
    }
    this.#normalize();
    return bit;
  }

  /** A number of `count` bits, highest first, by the tree of models whose root follows `base`. */
  tree(base: number, count: number): number {
    let node = 1;
    for (let left = count; left > 0; left--) node = (node << 1) | this.bit(base + node);
    return node - (1 << count);
  }

  /** The same, lowest bit first. */
  reverseTree(base: number, count: number): number {
    let value = 0;
    for (let index = 0, node = 1; index < count; index++) {
      const bit = this.bit(base + node);
      node = (node << 1) | bit;
      value |= bit << index;
    }
    return value;
  }

  /** A number of `count` bits that have no model. */
  direct(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--) {
      this.#range >>>= 1;
      const bit = (this.#code ^ SIGN) >= (this.#range ^ SIGN) ? 1 : 0;
      if (bit) this.#code = (this.#code - this.#range) | 0;
      value = (value << 1) | bit;
      this.#normalize();
    }
    return value;
  }
}
