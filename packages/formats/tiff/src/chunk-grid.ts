import type { Band, Point } from "@gil-ts/core";
import { chunkRowBytes, chunkSamples } from "./chunk-size.js";
import type { ChunkSource } from "./chunk-stream.js";
import { type Chunk, chunkIndex, chunkRows } from "./chunk-table.js";
import { ChunkWindow } from "./chunk-window.js";
import type { Page } from "./page.js";
import { type Place, samplePlacer } from "./samples.js";
import type { Hole } from "./sparse.js";

/** The most bytes, and the most samples, to decode from one strip or tile without a pause. */
const STEP_SIZE = 2 ** 20;
/** Node's thread pool has four threads. */
const SIDE_BY_SIDE = 4;
/** Under a lower limit on memory, one strip or tile at a time has to do. */
const MEMORY_FOR_SIDE_BY_SIDE = 64 * 2 ** 20;
/** Each can hold a decompressor's state besides its rows. */
const MAX_WINDOWS_KEPT = 1024;

const planesOf = ({ layout, colors }: Page) => (layout.planar ? [...new Set(colors.sources)] : [0]);

/** The bytes of rows to hold of each strip or tile. An ordinary tile takes less memory whole than under way. */
export function windowBytes(page: Page): number {
  const share = page.file.context.limits.maxMemory / 8 / planesOf(page).length;
  return page.layout.tiled ? STEP_SIZE : Math.min(STEP_SIZE, Math.floor(share));
}

/** Fills rectangles from the strips or tiles that they touch, and remembers how far it has got in those. */
export class ChunkGrid {
  /** By the index of the chunk, least recently used first. One that is being read from is not here. */
  readonly #windows = new Map<number, ChunkWindow>();
  #heldBytes = 0;
  readonly #spareBuffers: Uint8Array[] = [];
  readonly #planes: readonly number[];
  readonly #place: Place;
  readonly #step: number;

  /** `keepBytes` of decoded rows stay for the rectangles to come. With 0, each must lie below the last. */
  constructor(
    private readonly source: ChunkSource,
    private readonly keepBytes: number,
  ) {
    const { page } = source;
    const { layout } = page;
    this.#planes = planesOf(page);
    this.#place = samplePlacer(page);
    const rowBytes = Math.max(...this.#planes.map((plane) => chunkRowBytes(layout, plane)));
    const rowSamples = layout.chunk.width * chunkSamples(layout);
    this.#step = Math.max(1, Math.floor(Math.min(windowBytes(page) / rowBytes, STEP_SIZE / rowSamples)));
  }

  *#chunksUnder({ x, y }: Point, { width, height }: Band): Generator<Chunk> {
    const { chunk } = this.source.page.layout;
    for (let row = Math.floor(y / chunk.height); row * chunk.height < y + height; row++) {
      for (const plane of this.#planes) {
        for (let column = Math.floor(x / chunk.width); column * chunk.width < x + width; column++) {
          yield { plane, row, column };
        }
      }
    }
  }

  #take(index: number): ChunkWindow | undefined {
    const window = this.#windows.get(index);
    this.#windows.delete(index);
    this.#heldBytes -= window?.buffer.length ?? 0;
    return window;
  }

  async #drop(index: number): Promise<void> {
    const window = this.#take(index);
    if (!window) return;
    // Fresh memory costs more than decoding a small strip does.
    if (this.#spareBuffers.length < SIDE_BY_SIDE) this.#spareBuffers.push(window.buffer);
    else this.source.page.file.context.release(window.buffer.length);
    await window.close();
  }

  async #readChunk(chunk: Chunk, origin: Point, into: Band, holes: Hole[]): Promise<void> {
    const { layout, file } = this.source.page;
    const corner = { x: chunk.column * layout.chunk.width - origin.x, y: chunk.row * layout.chunk.height - origin.y };
    const left = Math.max(0, -corner.x);
    const width = Math.min(layout.chunk.width, into.width - corner.x) - left;
    const bottom = Math.min(layout.chunk.height, into.height - corner.y);
    let top = Math.max(0, -corner.y);

    const index = chunkIndex(layout, chunk);
    if (!this.#windows.has(index) && (await this.source.isAbsent(chunk))) {
      holes.push({ x: corner.x + left, y: corner.y + top, width, height: bottom - top, plane: chunk.plane });
      return file.context.pause();
    }
    const window =
      this.#take(index) ??
      new ChunkWindow(this.source, chunk, this.#step, this.#spareBuffers.pop() ?? new Uint8Array(0));
    try {
      if ((bottom - top) * window.rowBytes * this.#planes.length <= this.keepBytes) await window.hold(top, bottom);
      while (top < bottom) {
        const rows = await window.rows(top, bottom);
        this.#place({ rows, plane: chunk.plane, left, width }, into, { x: corner.x + left, y: corner.y + top });
        top += rows.length / window.rowBytes;
        await file.context.pause();
      }
    } finally {
      this.#windows.set(index, window);
      this.#heldBytes += window.buffer.length;
    }
    if (this.keepBytes > 0) await this.#trim();
    else if (bottom === chunkRows(layout, chunk)) await this.#drop(index);
  }

  /** The last window of each plane stays whatever its size, or a huge strip would start again for every rectangle. */
  async #trim(): Promise<void> {
    for (const index of this.#windows.keys()) {
      const { size } = this.#windows;
      if (size <= this.#planes.length || (this.#heldBytes <= this.keepBytes && size <= MAX_WINDOWS_KEPT)) return;
      await this.#drop(index);
    }
  }

  /** Where strips or tiles are absent, it leaves `into` as it is and adds to `holes`. */
  async read(origin: Point, into: Band, holes: Hole[]): Promise<void> {
    const { page, decompressor } = this.source;
    if (this.keepBytes === 0) {
      const firstRow = Math.floor(origin.y / page.layout.chunk.height);
      for (const [index, { chunk }] of this.#windows) if (chunk.row < firstRow) await this.#drop(index);
    }
    // The workers share one list, which a failure in any of them ends.
    const chunks = this.#chunksUnder(origin, into);
    const work = async () => {
      for (const chunk of chunks) await this.#readChunk(chunk, origin, into, holes);
    };
    if (!decompressor.concurrent || page.file.context.limits.maxMemory < MEMORY_FOR_SIDE_BY_SIDE) return work();
    // None may still be writing to `into` when the caller hears of a failure.
    for (const result of await Promise.allSettled(Array.from({ length: SIDE_BY_SIDE }, work))) {
      if (result.status === "rejected") throw result.reason;
    }
  }

  async close(): Promise<void> {
    for (const index of this.#windows.keys()) await this.#drop(index);
  }
}
