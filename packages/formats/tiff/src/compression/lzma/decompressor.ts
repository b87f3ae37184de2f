import { dataViewOf, hasBytes, unsupported } from "@gil-ts/codec";
import { crc32 } from "@gil-ts/codec/zlib";
import type { Context } from "@gil-ts/core";
import { type Decompressor, PIECE_BYTES, type Pieces } from "../../decompressor.js";
import { Cursor } from "../cursor.js";
import { History } from "../history.js";
import { pooled } from "../pool.js";
import { LzmaDecoder, MODELS } from "./lzma.js";
import { damaged } from "./range-decoder.js";

// The .xz file format 1.0.4, sections 2, 3 and 5.3.
const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const STREAM_HEADER_BYTES = 12;
const [DELTA_FILTER, LZMA2_FILTER] = [0x03, 0x21];
const MAX_DELTA_DISTANCE = 256;
/** The values of an LZMA2 chunk's first byte, or the lowest of them, that mean each thing. */
const CONTROL = {
  end: 0,
  storedWithReset: 1,
  stored: 2,
  lzma: 0x80,
  resetState: 0xa0,
  newProperties: 0xc0,
  resetDictionary: 0xe0,
} as const;

interface Filters {
  readonly dictionaryBytes: number;
  /** The distance of the delta filter, which libtiff always uses, or 0 without it. */
  readonly delta: number;
}

function parseBlockHeader(header: Uint8Array): Filters {
  const end = header.length - 4;
  if (crc32(header.subarray(0, end)) !== dataViewOf(header).getUint32(end, true)) throw damaged();
  const flags = header[1];
  let at = 2;
  // The two sizes are optional, and LZMA2 marks its own end.
  for (const present of [flags & 0x40, flags & 0x80]) if (present) while (header[at++] & 0x80);
  const hasDelta = (flags & 3) === 1 && hasBytes(header.subarray(at), [DELTA_FILTER, 1]);
  const lzma2 = header.subarray(hasDelta ? at + 3 : at, end);
  if ((flags & 3) !== (hasDelta ? 1 : 0) || !hasBytes(lzma2, [LZMA2_FILTER, 1]) || lzma2.length < 3) {
    throw unsupported("LZMA data with filters other than delta is not supported.");
  }
  return {
    dictionaryBytes: (2 | (lzma2[2] & 1)) * 2 ** ((lzma2[2] >> 1) + 11),
    delta: hasDelta ? header[at + 2] + 1 : 0,
  };
}

class XzDecoder {
  readonly #history: History;
  readonly #lzma: LzmaDecoder;
  /** The last bytes that the delta filter gave, and then room for a piece. */
  readonly #sums: Uint8Array;

  constructor(context: Context) {
    context.reserve(2 * MODELS);
    this.#history = new History(context);
    this.#lzma = new LzmaDecoder(this.#history);
    this.#sums = context.allocate(MAX_DELTA_DISTANCE + PIECE_BYTES);
  }

  *#undoDelta(differences: Uint8Array, distance: number): Generator<Uint8Array> {
    const sums = this.#sums;
    for (let start = 0; start < differences.length; start += PIECE_BYTES) {
      const part = differences.subarray(start, start + PIECE_BYTES);
      const end = MAX_DELTA_DISTANCE + part.length;
      sums.set(part, MAX_DELTA_DISTANCE);
      for (let at = MAX_DELTA_DISTANCE; at < end; at++) sums[at] += sums[at - distance];
      yield sums.subarray(MAX_DELTA_DISTANCE, end);
      sums.copyWithin(0, part.length, end);
    }
  }

  /** Each LZMA2 chunk of a block. It returns the number of bytes that they were stored in. */
  async *#chunks(input: Cursor, { dictionaryBytes, delta }: Filters): AsyncGenerator<Uint8Array, number> {
    const [history, lzma] = [this.#history, this.#lzma];
    this.#sums.fill(0, 0, MAX_DELTA_DISTANCE);
    let position: number | undefined;
    let hasProperties = false;
    for (let stored = 1; ; ) {
      const [control] = await input.take(1);
      if (control === CONTROL.end) return stored;
      if (control === CONTROL.storedWithReset || control >= CONTROL.resetDictionary) {
        history.reset(dictionaryBytes);
        [position, hasProperties] = [0, false];
      }
      const compressed = control >= CONTROL.lzma;
      hasProperties ||= control >= CONTROL.newProperties;
      if (position === undefined || (compressed ? !hasProperties : control > CONTROL.stored)) throw damaged();

      const header = dataViewOf(await input.take(control >= CONTROL.newProperties ? 5 : compressed ? 4 : 2));
      const count = (compressed ? (control & 0x1f) << 16 : 0) + header.getUint16(0) + 1;
      const length = compressed ? header.getUint16(2) + 1 : count;
      if (control >= CONTROL.newProperties) lzma.setProperties(header.getUint8(4));
      if (control >= CONTROL.resetState) lzma.resetState();
      if (compressed) lzma.decodeChunk(await input.take(length), count, position);
      else history.append(await input.take(length));
      position += count;
      stored += 1 + header.byteLength + length;
      yield* delta ? this.#undoDelta(history.last(count), delta) : [history.last(count)];
    }
  }

  async *decompress(input: Cursor): Pieces {
    const header = await input.take(STREAM_HEADER_BYTES);
    if (!hasBytes(header, MAGIC)) throw damaged();
    const check = header[MAGIC.length + 1] & 0x0f;
    const checkBytes = check === 0 ? 0 : 2 << Math.ceil(check / 3);
    // A zero in place of a block header's size starts the index, which follows the last block.
    for (let [size] = await input.peek(1); size > 0; [size] = await input.peek(1)) {
      const stored = yield* this.#chunks(input, parseBlockHeader(await input.take(4 * (size + 1))));
      await input.take((-stored & 3) + checkBytes);
      // The caller gets its turn even in a long run of empty blocks.
      yield this.#history.last(0);
    }
  }
}

/** Each strip or tile is an .xz stream. libtiff writes it with no checksum, and reading stops before any. */
export const lzmaDecompressor = (context: Context): Decompressor =>
  pooled(
    () => new XzDecoder(context),
    (decoder, stored) => decoder.decompress(new Cursor(stored)),
  );
