import { hasBytes, unsupported } from "@gil-ts/codec";
import type { Context } from "@gil-ts/core";
import type { Decompressor, Pieces } from "../../decompressor.js";
import { Cursor } from "../cursor.js";
import { History } from "../history.js";
import { pooled } from "../pool.js";
import { bitsAt, damaged } from "./bits.js";
import { LiteralsDecoder } from "./literals.js";
import { MAX_BLOCK_BYTES, SequenceDecoder } from "./sequences.js";

// RFC 8878, section 3.1.1.
const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const [SINGLE_SEGMENT, RESERVED, HAS_CHECKSUM] = [0x20, 0x08, 0x04];
const [RAW, RLE, COMPRESSED] = [0, 1, 2];
const CHECKSUM_BYTES = 4;
/** Offsets are handled as 32-bit integers. Encoders stop at an eighth of this unless they are told otherwise. */
const MAX_WINDOW = 2 ** 30;

async function readFrameHeader(input: Cursor): Promise<{ window: number; hasChecksum: boolean }> {
  const start = await input.take(MAGIC.length + 1);
  const flags = start[MAGIC.length];
  if (!hasBytes(start, MAGIC) || flags & RESERVED) throw damaged();
  const single = (flags & SINGLE_SEGMENT) !== 0;
  const [descriptor] = await input.take(single ? 0 : 1);
  const dictionary = await input.take([0, 1, 2, 4][flags & 3]);
  if (dictionary.some((byte) => byte > 0))
    throw unsupported("Zstandard data that needs a dictionary is not supported.");
  const size = await input.take([single ? 1 : 0, 2, 4, 8][flags >> 6]);
  const window = single
    ? size.reduceRight((sum, byte) => 256 * sum + byte, 0) + (size.length === 2 ? 256 : 0)
    : 2 ** (7 + (descriptor >> 3)) * (8 + (descriptor & 7));
  return { window: Math.min(window, MAX_WINDOW), hasChecksum: (flags & HAS_CHECKSUM) !== 0 };
}

class ZstdDecoder {
  readonly #history: History;
  readonly #literals: LiteralsDecoder;
  readonly #sequences: SequenceDecoder;

  constructor(context: Context) {
    this.#history = new History(context);
    this.#literals = new LiteralsDecoder(context.allocate(MAX_BLOCK_BYTES));
    this.#sequences = new SequenceDecoder(this.#history);
  }

  /** Adds a block to the history, and says how long it is. */
  #decodeBlock(type: number, content: Uint8Array, size: number): number {
    const history = this.#history;
    if (type === COMPRESSED) {
      const [literals, rest] = this.#literals.decode(content);
      return this.#sequences.decode(rest, literals);
    }
    if (type === RAW) history.append(content);
    else {
      history.makeRoom(size);
      history.end += size;
      history.last(size).fill(content[0]);
    }
    return size;
  }

  /** Each block of each frame. */
  async *decompress(input: Cursor): Pieces {
    do {
      const { window, hasChecksum } = await readFrameHeader(input);
      this.#history.reset(window);
      this.#literals.reset();
      this.#sequences.reset();
      for (let last = false; !last; ) {
        const header = await input.take(3);
        const [type, size] = [bitsAt(header, 1, 2), bitsAt(header, 3, 21)];
        last = bitsAt(header, 0, 1) === 1;
        if (type > COMPRESSED || size > MAX_BLOCK_BYTES) throw damaged();
        const length = this.#decodeBlock(type, await input.take(type === RLE ? 1 : size), size);
        yield this.#history.last(length);
      }
      if (hasChecksum) await input.take(CHECKSUM_BYTES);
    } while (hasBytes(await input.peek(MAGIC.length), MAGIC));
  }
}

/** Each strip or tile is Zstandard data. Like libtiff's, reading stops at the last row, before any checksum. */
export const zstdDecompressor = (context: Context): Decompressor =>
  pooled(
    () => new ZstdDecoder(context),
    (decoder, stored) => decoder.decompress(new Cursor(stored)),
  );
