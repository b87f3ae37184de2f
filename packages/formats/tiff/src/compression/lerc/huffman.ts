import { type BlobReader, damaged, INT8, INT32 } from "./blob-reader.js";
import type { BlobHeader, Raster } from "./header.js";

const SYMBOLS = 256;
const MAX_CODE_BITS = 32;
/** Codes up to this long are found by one look in a table. */
const LOOKUP_BITS = 10;

/** Bits that run from the highest of each little-endian 32-bit word. */
class WordBits {
  /** The bits of the present word that have been used. */
  #used = 0;

  constructor(private readonly input: BlobReader) {}

  #word(at: number): number {
    return at + 4 <= this.input.bytes.length ? this.input.view.getInt32(at, true) : 0;
  }

  /** From 1 to 32 bits. */
  peek(count: number): number {
    const { at } = this.input;
    const used = this.#used;
    const next = used + count > 32 ? this.#word(at + 4) >>> (32 - used) : 0;
    return ((this.#word(at) << used) | next) >>> (32 - count);
  }

  skip(count: number): void {
    this.#used += count;
    if (this.#used < 32) return;
    this.#used -= 32;
    this.input.pass(4);
  }

  align(): void {
    if (this.#used > 0) this.skip(32 - this.#used);
  }
}

/** Reads the code table, and gives a function that decodes the next symbol. */
function symbolReader(input: BlobReader): () => number {
  const [_version, size, first, end] = Array.from({ length: 4 }, () => input.value(INT32));
  // The range of symbols that have codes may wrap around.
  if (size < 1 || size > SYMBOLS || first < 0 || end <= first || end - first > size) throw damaged();
  const lengths = new Uint32Array(end - first);
  input.bitStuffed(lengths, lengths.length);
  const bits = new WordBits(input);
  // Each entry has the code's length in its high byte, and the symbol in its low one.
  const short = new Uint16Array(1 << LOOKUP_BITS);
  const long = new Map<number, number>();
  const keyOf = (code: number, length: number) => 2 ** length + code;
  for (const [index, length] of lengths.entries()) {
    if (length === 0) continue;
    if (length > MAX_CODE_BITS) throw damaged();
    const [code, symbol, spare] = [bits.peek(length), (first + index) % size, LOOKUP_BITS - length];
    bits.skip(length);
    if (spare < 0) long.set(keyOf(code, length), symbol);
    else short.fill((length << 8) | symbol, code << spare, (code + 1) << spare);
  }
  bits.align();

  return () => {
    const entry = short[bits.peek(LOOKUP_BITS)];
    if (entry > 0) {
      bits.skip(entry >> 8);
      return entry & 0xff;
    }
    for (let length = LOOKUP_BITS + 1; length <= MAX_CODE_BITS; length++) {
      const symbol = long.get(keyOf(bits.peek(length), length));
      if (symbol === undefined) continue;
      bits.skip(length);
      return symbol;
    }
    throw damaged();
  };
}

/** Decodes 8-bit samples that are coded as they are, a pixel at a time. It yields after each row. */
export function* readHuffman(
  input: BlobReader,
  header: BlobHeader,
  { samples, stride, valid }: Raster,
): Generator<void> {
  const { width, depth, dataType } = header;
  const [next, bias] = [symbolReader(input), dataType === INT8 ? 128 : 0];
  for (let start = 0; start < valid.length; start += width) {
    for (let pixel = start; pixel < start + width; pixel++) {
      if (valid[pixel]) for (let sample = 0; sample < depth; sample++) samples[pixel * stride + sample] = next() - bias;
    }
    yield;
  }
}

/** Decodes 8-bit samples that are coded as differences, a plane at a time. It yields after each row. */
export function* readDeltaHuffman(input: BlobReader, header: BlobHeader, raster: Raster): Generator<void> {
  const { width, depth, dataType } = header;
  const { samples, stride, valid } = raster;
  const [next, bias] = [symbolReader(input), dataType === INT8 ? 128 : 0];
  for (let sample = 0; sample < depth; sample++) {
    for (let start = 0, previous = 0; start < valid.length; start += width) {
      for (let pixel = start, at = start * stride + sample; pixel < start + width; pixel++, at += stride) {
        if (!valid[pixel]) continue;
        const fromAbove = !(pixel > start && valid[pixel - 1]) && start > 0 && valid[pixel - width];
        samples[at] = (fromAbove ? samples[at - width * stride] : previous) + next() - bias;
        previous = samples[at];
      }
      yield;
    }
  }
}
