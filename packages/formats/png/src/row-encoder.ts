import { swapBytes } from "@gil-ts/codec";
import { Deflater } from "@gil-ts/codec/zlib";
import type { Band, Context, WriterHeader } from "@gil-ts/core";
import { bitDepthOf } from "./color-type.js";
import { FILTER_TYPES } from "./filter/kernels.js";
import { ROWS_BETWEEN_PAUSES, RowMemory } from "./filter/row-memory.js";

export interface Compression {
  readonly compressionLevel: number;
  readonly filter: "adaptive" | (typeof FILTER_TYPES)[number];
}

/** Filters rows in the order of the file, and deflates them as one zlib stream for each image. */
export class RowEncoder {
  readonly #memory: RowMemory;
  readonly #newDeflater: () => Deflater;
  #deflater: Deflater;
  /** Undefined to choose for each row. */
  readonly #type: number | undefined;

  constructor(
    writeData: (bytes: Uint8Array) => Promise<void>,
    { pixelFormat, width, palette }: WriterHeader,
    { compressionLevel: level, filter }: Compression,
    private readonly context: Context,
  ) {
    this.#memory = new RowMemory(pixelFormat, width, context);
    this.#memory.startPass(width);
    const output = async (bytes: Uint8Array) => {
      await writeData(bytes);
      await context.pause();
    };
    this.#newDeflater = () => new Deflater(output, { level });
    this.#deflater = this.#newDeflater();
    // Differences between indices, or between bytes of several pixels, predict nothing (section 12.7).
    const futile = palette || bitDepthOf(pixelFormat) < 8 || level === 0;
    this.#type = filter !== "adaptive" ? FILTER_TYPES.indexOf(filter) : futile ? 0 : undefined;
  }

  startPass(width: number): void {
    this.#memory.startPass(width);
  }

  async write(rows: Band): Promise<void> {
    const memory = this.#memory;
    const { bytes, filtered, length } = memory;
    const wide = bitDepthOf(rows.pixelFormat) === 16;
    const spareBits = 8 * length - rows.width * rows.pixelFormat.bitsPerPixel;
    const output = bytes.subarray(filtered - 1, filtered + length);
    for (let y = 0; y < rows.height; y++) {
      memory.nextRow();
      bytes.set(rows.bytes.subarray(y * length, (y + 1) * length), memory.row);
      if (wide) swapBytes(bytes.subarray(memory.row, memory.row + length), 2);
      // The bits after the last pixel can hold anything, and must not reach the file.
      bytes[memory.row + length - 1] &= 0xff << spareBits;
      if (this.#type === undefined) this.#filterBest();
      else this.#filter(this.#type);
      await this.#deflater.write(output);
      if (y % ROWS_BETWEEN_PAUSES === ROWS_BETWEEN_PAUSES - 1) await this.context.pause();
    }
  }

  /** Ends the stream. Further rows start another. */
  async finish(): Promise<void> {
    await this.#deflater.finish();
    this.#deflater = this.#newDeflater();
  }

  close(): void {
    this.#memory.close();
  }

  #filter(type: number): void {
    const { kernels, bytes, filtered, prior, row, length, step } = this.#memory;
    bytes[filtered - 1] = type;
    kernels.filter(type, filtered, prior, row, length, step);
  }

  /** The filter that leaves the smallest differences tends to compress best. */
  #filterBest(): void {
    const { kernels, filtered, length } = this.#memory;
    let best = 0;
    let least = Infinity;
    for (let type = 0; type < FILTER_TYPES.length; type++) {
      this.#filter(type);
      const cost = kernels.cost(filtered, length);
      if (cost >= least) continue;
      best = type;
      least = cost;
    }
    if (best !== FILTER_TYPES.length - 1) this.#filter(best);
  }
}
