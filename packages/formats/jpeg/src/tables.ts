import { corrupt } from "@gil-ts/codec";
import { DAC, DHT, DQT, DRI } from "./segments.js";

export const AC_CLASS = 0x10;
const MAX_CODE_BITS = 16;
const MAX_TABLE_ID = 3;

/** The tables in force at a point in the file (T.81, B.2.4). */
export class Tables {
  /** By number, in zigzag order. */
  readonly quantization = new Map<number, Uint16Array>();
  /** By number, plus `AC_CLASS` for AC: the count of codes of each length, then the symbols. */
  readonly huffman = new Map<number, Uint8Array>();
  /** For arithmetic coding, numbered likewise: the bounds U and L in four bits each for DC, and Kx for AC. */
  readonly conditioning = new Map<number, number>();
  /** In MCUs, or 0 for none. */
  restartInterval = 0;

  /** Takes in a segment, if it is one that defines tables. */
  define(marker: number, payload: Uint8Array): void {
    if (marker === DQT) this.#defineQuantization(payload);
    else if (marker === DHT) this.#defineHuffman(payload);
    else if (marker === DAC) this.#defineConditioning(payload);
    else if (marker === DRI) {
      if (payload.length !== 2) throw corrupt("The restart interval is broken.");
      this.restartInterval = (payload[0] << 8) | payload[1];
    }
  }

  #defineQuantization(payload: Uint8Array): void {
    for (let at = 0; at < payload.length; ) {
      const [size, id] = [1 + (payload[at] >> 4), payload[at++] & 15];
      if (size > 2 || id > MAX_TABLE_ID || at + 64 * size > payload.length)
        throw corrupt("A quantization table is broken.");
      const table = new Uint16Array(64);
      for (let index = 0; index < 64; index++)
        table[index] = size === 1 ? payload[at++] : (payload[at++] << 8) | payload[at++];
      this.quantization.set(id, table);
    }
  }

  #defineConditioning(payload: Uint8Array): void {
    for (let at = 0; at < payload.length; at += 2) {
      const [id, value] = payload.subarray(at, at + 2);
      if (value === undefined || id >= 2 * AC_CLASS || (id < AC_CLASS && (value & 15) > value >> 4))
        throw corrupt("An arithmetic conditioning table is broken.");
      this.conditioning.set(id, value);
    }
  }

  #defineHuffman(payload: Uint8Array): void {
    for (let at = 0; at < payload.length; ) {
      const id = payload[at++];
      const counts = payload.subarray(at, at + MAX_CODE_BITS);
      const symbols = counts.reduce((sum, count) => sum + count, 0);
      const codeSpace = counts.reduce((sum, count, index) => sum + count / 2 ** (index + 1), 0);
      const end = at + MAX_CODE_BITS + symbols;
      if ((id & ~AC_CLASS) > MAX_TABLE_ID || symbols > 256 || codeSpace > 1 || end > payload.length)
        throw corrupt("A Huffman table is broken.");
      this.huffman.set(id, payload.slice(at, end));
      at = end;
    }
  }
}
