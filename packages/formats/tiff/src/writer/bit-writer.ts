/** Codes of up to 24 bits, highest bit first, in memory that grows. */
export class BitWriter {
  #bytes = new Uint8Array(4096);
  #length = 0;
  #pending = 0;
  #pendingBits = 0;

  write(code: number, bits: number): void {
    if (this.#length + 4 > this.#bytes.length) {
      const grown = new Uint8Array(2 * this.#bytes.length);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    const pending = (this.#pending << bits) | code;
    let left = this.#pendingBits + bits;
    for (; left >= 8; left -= 8) this.#bytes[this.#length++] = pending >> (left - 8);
    this.#pending = pending & 0xff;
    this.#pendingBits = left;
  }

  /** Pads the last byte with zeros. */
  finish(): Uint8Array {
    this.write(0, -this.#pendingBits & 7);
    return this.#bytes.subarray(0, this.#length);
  }
}

/** Compresses one strip or tile, a row at a time. */
export interface RowEncoder {
  add(row: Uint8Array): void;
  finish(): Uint8Array;
}
