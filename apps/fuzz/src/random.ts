/** A counter through MurmurHash3's finaliser, so that neighbouring seeds give unrelated sequences. */
export class Random {
  #state = 0;

  constructor(...seeds: number[]) {
    for (const seed of seeds) this.#state = this.#next() ^ seed;
  }

  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let value = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  }

  /** From 0 to `count` − 1, or 0 if there is none. */
  below(count: number): number {
    return Math.floor((this.#next() / 2 ** 32) * count);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  bytes(count: number): Buffer {
    return Buffer.from(Array.from({ length: count }, () => this.below(256)));
  }
}
