import { BackwardBits, bitsAt, damaged, highBit } from "./bits.js";
import { readFseTable } from "./fse.js";

// RFC 8878, sections 3.1.1.3.1 and 4.2.
const [RAW, RLE, COMPRESSED] = [0, 1, 2];
const MAX_CODE_BITS = 11;
const MAX_WEIGHT_LOG = 6;
const MAX_WEIGHTS = 255;
const JUMP_TABLE_BYTES = 6;

/** Weights that are compressed with FSE, by two states that take turns. */
function decodeWeights(bytes: Uint8Array): number[] {
  const [{ accuracyLog, symbols, bits, baselines }, rest] = readFseTable(bytes, MAX_WEIGHT_LOG, MAX_CODE_BITS);
  const stream = new BackwardBits(rest);
  const weights: number[] = [];
  let [state, other] = [stream.read(accuracyLog), stream.read(accuracyLog)];
  while (stream.left >= 0 && weights.length < MAX_WEIGHTS) {
    weights.push(symbols[state]);
    [state, other] = [other, baselines[state] + stream.read(bits[state])];
  }
  weights.push(symbols[state]);
  return weights;
}

/** Decodes the literals of blocks, of which one may use the Huffman tree of an earlier one. */
export class LiteralsDecoder {
  /** By the next `#codeBits` bits: the symbol in the low byte, and the length of its code in the high one. */
  readonly #table = new Uint16Array(1 << MAX_CODE_BITS);
  /** The length of the longest code, or 0 before the first tree. */
  #codeBits = 0;

  /** `buffer` has room for the largest block. */
  constructor(private readonly buffer: Uint8Array) {}

  reset(): void {
    this.#codeBits = 0;
  }

  /** Gives what follows the tree's description. */
  #readTree(bytes: Uint8Array): Uint8Array {
    const listed = bytes[0] - 127;
    const end = 1 + (listed > 0 ? Math.ceil(listed / 2) : bytes[0]);
    if (!(end <= bytes.length)) throw damaged();
    const weights =
      listed > 0
        ? Array.from({ length: listed }, (_, index) => bitsAt(bytes, 8 + 4 * (index ^ 1), 4))
        : decodeWeights(bytes.subarray(1, end));
    // The last symbol's weight is whatever completes a power of two.
    const total = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
    const codeBits = highBit(total) + 1;
    const missing = (1 << codeBits) - total;
    if (total === 0 || codeBits > MAX_CODE_BITS || missing & (missing - 1) || weights.length > MAX_WEIGHTS)
      throw damaged();
    weights.push(highBit(missing) + 1);
    for (let weight = 1, at = 0; weight <= codeBits; weight++) {
      for (let symbol = 0; symbol < weights.length; symbol++) {
        if (weights[symbol] !== weight) continue;
        const entry = ((codeBits + 1 - weight) << 8) | symbol;
        for (const last = at + (1 << (weight - 1)); at < last; at++) this.#table[at] = entry;
      }
    }
    this.#codeBits = codeBits;
    return bytes.subarray(end);
  }

  #decodeStream(bytes: Uint8Array, into: Uint8Array): void {
    const stream = new BackwardBits(bytes);
    const table = this.#table;
    const codeBits = this.#codeBits;
    for (let at = 0; at < into.length; at++) {
      const entry = table[stream.peek(codeBits)];
      into[at] = entry;
      stream.left -= entry >> 8;
    }
    if (stream.left !== 0) throw damaged();
  }

  #decodeFourStreams(bytes: Uint8Array, into: Uint8Array): void {
    const share = Math.ceil(into.length / 4);
    for (let index = 0, start = JUMP_TABLE_BYTES; index < 4; index++) {
      const end = index < 3 ? start + bitsAt(bytes, 16 * index, 16) : bytes.length;
      this.#decodeStream(bytes.subarray(start, end), into.subarray(index * share, (index + 1) * share));
      start = end;
    }
  }

  #room(count: number): Uint8Array {
    if (count > this.buffer.length) throw damaged();
    return this.buffer.subarray(0, count);
  }

  /** The literals at the start of a compressed block, and the rest of it. Of a block cut short, no rest is left. */
  decode(block: Uint8Array): [literals: Uint8Array, rest: Uint8Array] {
    const [type, sizeFormat] = [bitsAt(block, 0, 2), bitsAt(block, 2, 2)];
    if (type === RAW || type === RLE) {
      const start = [1, 2, 1, 3][sizeFormat];
      const count = start === 1 ? bitsAt(block, 3, 5) : bitsAt(block, 4, 8 * start - 4);
      if (type === RAW) return [block.subarray(start, start + count), block.subarray(start + count)];
      return [this.#room(count).fill(block[start]), block.subarray(start + 1)];
    }
    const sizeBits = [10, 10, 14, 18][sizeFormat];
    const start = (4 + 2 * sizeBits) / 8;
    const end = start + bitsAt(block, 4 + sizeBits, sizeBits);
    const literals = this.#room(bitsAt(block, 4, sizeBits));
    const streams = type === COMPRESSED ? this.#readTree(block.subarray(start, end)) : block.subarray(start, end);
    if (this.#codeBits === 0) throw damaged();
    if (sizeFormat === 0) this.#decodeStream(streams, literals);
    else this.#decodeFourStreams(streams, literals);
    return [literals, block.subarray(end)];
  }
}
