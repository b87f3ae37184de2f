import { corrupt, type ForwardReader, isDamage, swapBytes } from "@gil-ts/codec";
import type { Band, ReadContext } from "@gil-ts/core";
import { FILTER_TYPES } from "./filter/kernels.js";
import { ROWS_BETWEEN_PAUSES, RowMemory } from "./filter/row-memory.js";
import type { PngHeader } from "./header.js";
import { ImageData } from "./image-data.js";

/** Rows of the image in its stored pixel format, top to bottom. */
export interface RowSource {
  /** Says how many rows it has set: all of them, unless the caller accepts a partial image. */
  read(into: Band): Promise<number>;
  skip(count: number): Promise<void>;
}

/** Unfilters rows in the order of the file, while the data after them is being inflated. */
export class RowDecoder implements RowSource {
  readonly #data: ImageData;
  readonly #memory: RowMemory;
  #piece: Uint8Array = new Uint8Array(0);
  #used = 0;
  #damaged = false;

  constructor(
    input: ForwardReader,
    private readonly header: PngHeader,
    private readonly context: ReadContext,
  ) {
    this.#memory = new RowMemory(header.storedFormat, header.width, context);
    this.#memory.startPass(header.width);
    this.#data = new ImageData(input, header, context);
  }

  startPass(width: number): void {
    this.#memory.startPass(width);
  }

  async read(into: Band): Promise<number> {
    const count = await this.#decode(into.height, into.bytes);
    if (this.header.bitDepth === 16) swapBytes(into.bytes.subarray(0, count * into.rowBytes), 2);
    return count;
  }

  async skip(count: number): Promise<void> {
    await this.#decode(count);
  }

  /** After the last row. */
  async finish(): Promise<void> {
    if (!this.#damaged) await this.#data.finish(this.#used < this.#piece.length);
  }

  async close(): Promise<void> {
    this.#memory.close();
    await this.#data.close();
  }

  async #decode(count: number, into?: Uint8Array): Promise<number> {
    if (this.#damaged) return 0;
    const memory = this.#memory;
    const { kernels, bytes, filtered, length, step } = memory;
    let done = 0;
    try {
      for (; done < count; done++) {
        for (let at = filtered - 1; at < filtered + length; ) {
          if (this.#used === this.#piece.length) [this.#piece, this.#used] = [await this.#data.next(), 0];
          const part = this.#piece.subarray(this.#used, this.#used + filtered + length - at);
          bytes.set(part, at);
          this.#used += part.length;
          at += part.length;
        }
        const type = bytes[filtered - 1];
        if (type >= FILTER_TYPES.length) throw corrupt(`A row has the unknown filter type ${type}.`);
        memory.nextRow();
        kernels.unfilter(type, filtered, memory.prior, memory.row, length, step);
        into?.set(bytes.subarray(memory.row, memory.row + length), done * length);
        if (done % ROWS_BETWEEN_PAUSES === ROWS_BETWEEN_PAUSES - 1) await this.context.pause();
      }
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.context.lostPixels(error);
      this.#damaged = true;
    }
    return done;
  }
}
