import { isDamage } from "@gil-ts/codec";
import { chunkBytes } from "./chunk-size.js";
import { type Chunk, type ChunkTable, chunkRows } from "./chunk-table.js";
import { type Decompressor, endsEarly, type Pieces } from "./decompressor.js";
import type { Page } from "./page.js";
import { StoredBytes } from "./stored-bytes.js";

/** What it takes to decompress the strips or tiles of a page. */
export interface ChunkSource extends ChunkTable {
  readonly page: Page;
  readonly decompressor: Decompressor;
  /** How many stored bytes to fetch at a time. */
  readonly partBytes: number;
}

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** The decompressed bytes of one strip or tile, in order. After damage that the caller accepts, there are no more. */
export class ChunkStream {
  #started: { stored: StoredBytes; pieces: Pieces } | undefined;
  #piece: Uint8Array = NOTHING;
  /** The bytes to drop before the next that are read. */
  #skipped = 0;
  #closed = false;

  constructor(
    private readonly source: ChunkSource,
    private readonly chunk: Chunk,
  ) {}

  async #start() {
    const { page, decompressor, find, partBytes } = this.source;
    const listed = await find(this.chunk);
    const stored = new StoredBytes(page, decompressor.locate?.(listed) ?? listed, partBytes);
    const { plane } = this.chunk;
    const rows = chunkRows(page.layout, this.chunk);
    const bytes = chunkBytes(page.layout, rows, plane);
    return { stored, pieces: decompressor.decompress(stored, { plane, rows, bytes }) };
  }

  skip(count: number): void {
    this.#skipped += count;
  }

  /** Says how much of `into` it filled. */
  async read(into: Uint8Array): Promise<number> {
    const { context } = this.source.page.file;
    let done = 0;
    try {
      while (!this.#closed) {
        const start = Math.min(this.#skipped, this.#piece.length);
        const part = this.#piece.subarray(start, start + into.length - done);
        into.set(part, done);
        done += part.length;
        this.#skipped -= start;
        this.#piece = this.#piece.subarray(start + part.length);
        if (done === into.length) break;

        this.#started ??= await this.#start();
        if (this.source.decompressor.verbatim) {
          this.#started.stored.skip(this.#skipped);
          this.#skipped = 0;
        }
        const next = await this.#started.pieces.next();
        if (next.done) throw endsEarly();
        this.#piece = next.value;
        await context.pause();
      }
    } catch (error) {
      if (!isDamage(error)) throw error;
      await this.close();
      context.lostPixels(this.#started?.stored.blame(error) ?? error);
    }
    return done;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#piece = NOTHING;
    await this.#started?.pieces.return();
    this.#started?.stored.close();
  }
}
