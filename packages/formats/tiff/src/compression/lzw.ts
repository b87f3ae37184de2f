import { corrupt } from "@gil-ts/codec";
import type { Context } from "@gil-ts/core";
import { type Decompressor, PIECE_BYTES, type Pieces } from "../decompressor.js";
import { instantiate } from "../generated/lzw-decode.js";
import type { StoredBytes } from "../stored-bytes.js";
import { CODES, END, type LzwDecoder, PlainLzwDecoder } from "./lzw-plain.js";
import { pooled } from "./pool.js";

/** assembly/lzw-decode.ts */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  freeMemory(): number;
  reset(oldStyle: boolean): void;
  position(): number;
  finalCode(): number;
  decode(input: number, bit: number, endBit: number, output: number, enough: number): number;
}

const PART_BYTES = 128 * 1024;
const PAGE_BYTES = 64 * 1024;
/** For the tables, a piece with a string past its end, and a part with the few bytes around it. */
const KERNEL_PAGES = 4;
/** Each takes gigabytes of address space, and a row of large tiles wants a decoder for each. */
const MAX_KERNELS = 16;

function kernelDecoder(context: Context): LzwDecoder | undefined {
  const kernel = instantiate<Kernel>();
  if (!kernel) return undefined;
  context.reserve(KERNEL_PAGES * PAGE_BYTES);
  kernel.memory.grow(KERNEL_PAGES - kernel.memory.buffer.byteLength / PAGE_BYTES);
  const memory = new Uint8Array(kernel.memory.buffer);
  const output = kernel.freeMemory();
  const input = output + PIECE_BYTES + CODES;
  let endBit = 0;
  return {
    bit: 0,
    get finalCode() {
      return kernel.finalCode();
    },
    reset: kernel.reset,
    setInput({ bytes, length }) {
      memory.set(bytes.subarray(0, length), input);
      endBit = 8 * length;
    },
    decodePiece() {
      const length = kernel.decode(input, this.bit, endBit, output, PIECE_BYTES);
      this.bit = kernel.position();
      return memory.subarray(output, output + length);
    },
  };
}

async function* decompress(decoder: LzwDecoder, stored: StoredBytes): Pieces {
  let more = await stored.refill(0, PART_BYTES);
  // Data starts with a clear code, and this is how one looks from the lowest bit.
  decoder.reset(stored.bytes[0] === 0 && (stored.bytes[1] & 1) === 1);
  for (decoder.bit = 0; more; decoder.bit &= 7) {
    decoder.setInput(stored);
    for (let full = true; full; ) {
      const piece = decoder.decodePiece();
      full = piece.length >= PIECE_BYTES;
      yield piece;
      if (decoder.finalCode === END) return;
      if (decoder.finalCode >= 0) throw corrupt("The LZW data is damaged.");
    }
    more = await stored.refill(decoder.bit >> 3, PART_BYTES);
  }
}

export function lzwDecompressor(context: Context): Decompressor {
  let made = 0;
  return pooled(() => (made++ < MAX_KERNELS && kernelDecoder(context)) || new PlainLzwDecoder(context), decompress);
}
