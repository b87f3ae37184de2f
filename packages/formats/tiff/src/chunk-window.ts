import { chunkBytes, chunkRowBytes, isSubsampled, storedSize } from "./chunk-size.js";
import { type ChunkSource, ChunkStream } from "./chunk-stream.js";
import { type Chunk, chunkRows } from "./chunk-table.js";
import type { Layout } from "./layout.js";
import { restoreSamples } from "./predictor.js";
import { blackenYcbcr, expandChromaBlocks, expandChromaPlane } from "./ycbcr.js";

/** Rows that share chroma are decoded together. */
const rowsTogether = (layout: Layout, plane: number) => (isSubsampled(layout, plane) ? layout.subsampling.y : 1);

/** Consecutive rows of one strip or tile, as plain samples. It moves down as later rows are asked for. */
export class ChunkWindow {
  readonly rowBytes: number;
  readonly #height: number;
  readonly #unit: number;
  /** The rows that are decoded at a time. */
  readonly #step: number;
  #stream: ChunkStream | undefined;
  /** The rows that are held. The stream stands at the bottom. */
  #top = 0;
  #bottom = 0;

  /** `buffer` is one that another window has done with, or an empty one. */
  constructor(
    private readonly source: ChunkSource,
    readonly chunk: Chunk,
    step: number,
    public buffer: Uint8Array,
  ) {
    const { layout } = source.page;
    this.rowBytes = chunkRowBytes(layout, chunk.plane);
    this.#height = chunkRows(layout, chunk);
    this.#unit = rowsTogether(layout, chunk.plane);
    this.#step = this.#roundUp(step);
  }

  #roundUp(row: number): number {
    return Math.ceil(row / this.#unit) * this.#unit;
  }

  /** Makes `row` the first that is held, with room for `count` from there. Going back starts the stream again. */
  async #moveTo(row: number, count: number): Promise<void> {
    const { file, layout } = this.source.page;
    const top = row - (row % this.#unit);
    if (top < this.#top) await this.close();
    this.#stream ??= new ChunkStream(this.source, this.chunk);
    if (top > this.#bottom) this.#stream.skip(chunkBytes(layout, top - this.#bottom, this.chunk.plane));
    const kept = this.buffer.subarray((top - this.#top) * this.rowBytes, (this.#bottom - this.#top) * this.rowBytes);
    const needed = Math.min(this.#roundUp(count + row - top), this.#height - top) * this.rowBytes;
    if (needed > this.buffer.length) {
      const grown = file.context.allocate(needed);
      file.context.release(this.buffer.length);
      this.buffer = grown;
    }
    this.buffer.set(kept);
    [this.#top, this.#bottom] = [top, Math.max(top, this.#bottom)];
  }

  /** The row below the last that the buffer has room for. */
  get #limit(): number {
    const rows = Math.floor(this.buffer.length / this.rowBytes);
    return this.#top + rows >= this.#height ? this.#height : this.#top + rows - (rows % this.#unit);
  }

  async #decode(stream: ChunkStream, wanted: number): Promise<void> {
    const { file, layout } = this.source.page;
    // Going past the wanted rows often finishes a stream, and frees its state. Uncompressed rows have none.
    const end = this.source.decompressor.verbatim ? Math.min(this.#limit, this.#roundUp(wanted)) : this.#limit;
    const count = Math.min(this.#step, end - this.#bottom);
    const start = (this.#bottom - this.#top) * this.rowBytes;
    const rows = this.buffer.subarray(start, start + count * this.rowBytes);
    const { plane } = this.chunk;
    const blocks = isSubsampled(layout, plane) ? file.context.allocate(chunkBytes(layout, count, plane)) : undefined;
    const got = await stream.read(blocks ?? rows);
    const intact = Math.floor(got / chunkBytes(layout, this.#unit, plane)) * this.#unit;
    if (blocks) {
      if (layout.planar) {
        restoreSamples(blocks, { ...layout, chunk: storedSize(layout, count, plane) });
        expandChromaPlane(blocks, rows, count, layout);
      } else expandChromaBlocks(blocks, rows, count, layout);
      file.context.release(blocks.length);
    } else restoreSamples(rows, layout);

    const lost = rows.subarray(intact * this.rowBytes).fill(0);
    if (layout.photometric === "ycbcr") blackenYcbcr(lost, layout, plane);
    this.#bottom += count;
    if (this.#bottom === this.#height) await stream.close();
  }

  /** Makes room for all of these rows, so that they can be asked for again. */
  async hold(top: number, bottom: number): Promise<void> {
    if (top >= this.#top && bottom <= this.#limit && this.#stream) return;
    await this.#moveTo(top, Math.max(this.#step, bottom - top));
  }

  /** At least the row at `top`, and none from `bottom` on. They are valid until the next call. */
  async rows(top: number, bottom: number): Promise<Uint8Array> {
    if (top < this.#top || top >= this.#limit || !this.#stream) await this.#moveTo(top, this.#step);
    while (this.#stream && top >= this.#bottom) await this.#decode(this.#stream, bottom);
    const end = Math.min(bottom, this.#bottom, top + this.#step);
    return this.buffer.subarray((top - this.#top) * this.rowBytes, (end - this.#top) * this.rowBytes);
  }

  async close(): Promise<void> {
    await this.#stream?.close();
    this.#stream = undefined;
    this.#top = this.#bottom = 0;
  }
}
