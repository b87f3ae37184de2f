import type { ByteWriter } from "@gil-ts/codec";
import type { Field } from "@gil-ts/codec/ifd";
import { type Band, type Context, copyPixels, createBand, imageBytes, type View } from "@gil-ts/core";
import { bitFormatOf } from "../pixel-formats.js";
import { encodeChunk } from "./chunk.js";
import { metadataFields } from "./metadata.js";
import { pageFields } from "./page-fields.js";
import type { PagePlan } from "./plan.js";

/** Node's thread pool deflates this many chunks side by side. */
const CHUNKS_IN_FLIGHT = 4;
const BYTES_IN_FLIGHT = 32 * 2 ** 20;
/** Each chunk has two numbers, here and again in the directory. */
const CHUNK_TABLE_BYTES = 32;

interface Pending {
  readonly index: number;
  readonly reserved: number;
  readonly bytes: Promise<Uint8Array>;
}

/** Cuts the rows of one page into strips or tiles, and writes each as soon as it is whole. */
export class PageWriter {
  /** The page's directory. It has its final size from the start, and its offsets after `finish`. */
  readonly fields: readonly Field[];
  /** One strip, or one row of tiles. */
  readonly #rows: Band;
  #filled = 0;
  #done = 0;
  readonly #pending: Pending[] = [];
  readonly #offsets: number[];
  readonly #byteCounts: number[];

  constructor(
    private readonly output: ByteWriter,
    private readonly plan: PagePlan,
    private readonly context: Context,
  ) {
    const { header, chunk, planar } = plan;
    const { pixelFormat, width, height } = header;
    const count =
      Math.ceil(width / chunk.width) * Math.ceil(height / chunk.height) * (planar ? pixelFormat.channelList.length : 1);
    context.reserve(CHUNK_TABLE_BYTES * count);
    context.reserve(imageBytes(pixelFormat, width, Math.min(height, chunk.height)));
    this.#rows = createBand(pixelFormat, width, Math.min(height, chunk.height));
    this.#offsets = new Array(count).fill(0);
    this.#byteCounts = new Array(count).fill(0);
    this.fields = [
      ...pageFields(plan, this.#offsets, this.#byteCounts),
      ...metadataFields(header, plan.inverted, context),
    ];
  }

  async writeRows(rows: Band): Promise<void> {
    for (let top = 0; top < rows.height; ) {
      const wanted = Math.min(this.#rows.height, this.plan.header.height - this.#done);
      const count = Math.min(rows.height - top, wanted - this.#filled);
      this.#rows.subband(this.#filled, count).bytes.set(rows.subband(top, count).bytes);
      top += count;
      this.#filled += count;
      if (this.#filled === wanted) await this.#cut(this.#rows.subband(0, wanted));
    }
  }

  async #cut(rows: Band): Promise<void> {
    const { chunk, planar } = this.plan;
    const planes: View[] = planar ? rows.pixelFormat.layout.order.map((color) => rows.channel(color)) : [rows];
    const across = Math.ceil(rows.width / chunk.width);
    for (const [plane, view] of planes.entries()) {
      const first = (plane * this.#offsets.length) / planes.length + (this.#done / chunk.height) * across;
      for (let column = 0; column < across; column++) {
        const left = column * chunk.width;
        await this.#start(
          first + column,
          view.subimage(left, 0, Math.min(chunk.width, rows.width - left), rows.height),
        );
      }
    }
    this.#done += rows.height;
    this.#filled = 0;
  }

  async #start(index: number, view: View): Promise<void> {
    const { plan, context } = this;
    const pixelFormat =
      (plan.header.pixelFormat.storage !== "samples" && bitFormatOf(view.pixelFormat)) || view.pixelFormat;
    // Tiles at the edges are padded to full size, but the last strip is not.
    const { width, height } = plan.tiled ? plan.chunk : view;
    // The pixels, and as much again for what they are compressed into.
    const reserved = 2 * imageBytes(pixelFormat, width, height);
    const room = Math.min(BYTES_IN_FLIGHT, context.limits.maxMemory / 4);
    await this.#drainTo(Math.max(0, Math.min(CHUNKS_IN_FLIGHT, Math.floor(room / reserved)) - 1));
    context.reserve(reserved);
    const pixels = createBand(pixelFormat, width, height);
    copyPixels(view, pixels.subimage(0, 0, view.width, view.height));
    const { bytes } = await encodeChunk(pixels, plan, context);
    // If the write is abandoned, nobody waits for this.
    bytes.catch(() => {});
    this.#pending.push({ index, reserved, bytes });
  }

  async #drainTo(length: number): Promise<void> {
    for (const pending of this.#pending.splice(0, Math.max(0, this.#pending.length - length))) {
      const bytes = await pending.bytes;
      this.#offsets[pending.index] = this.output.position;
      this.#byteCounts[pending.index] = bytes.length;
      await this.output.write(bytes);
      this.context.release(pending.reserved);
    }
  }

  /** Gives the page's directory, after its last row. */
  async finish(): Promise<readonly Field[]> {
    await this.#drainTo(0);
    this.context.release(this.#rows.bytes.length + CHUNK_TABLE_BYTES * this.#offsets.length);
    return this.fields;
  }
}
