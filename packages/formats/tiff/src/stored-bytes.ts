import { dataViewOf, truncated } from "@gil-ts/codec";
import type { GilError } from "@gil-ts/core";
import type { Extent } from "./chunk-table.js";
import { isJpeg } from "./layout.js";
import type { Page } from "./page.js";

/** Lets a decoder load a whole word at any position up to the end. */
const PADDING = 4;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(PADDING);
const NO_VIEW = /* @__PURE__ */ dataViewOf(NO_BYTES);

function reverseBits(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at];
    byte = ((byte & 0xf0) >> 4) | ((byte & 0x0f) << 4);
    byte = ((byte & 0xcc) >> 2) | ((byte & 0x33) << 2);
    bytes[at] = ((byte & 0xaa) >> 1) | ((byte & 0x55) << 1);
  }
}

/** The bytes of one strip or tile, a part at a time and highest bit first. */
export class StoredBytes {
  /** The first `length` have been fetched, and a word of zeros follows them. */
  bytes: Uint8Array = NO_BYTES;
  view = NO_VIEW;
  length = 0;
  #position: number;
  readonly #end: number;
  #fileEnded = false;
  #allocated = 0;

  constructor(
    private readonly page: Page,
    { offset, byteCount }: Extent,
    private readonly partBytes: number,
  ) {
    this.#position = offset;
    this.#end = offset + byteCount;
  }

  /** Drops the first `used` bytes, and fetches up to `most` after the rest. False if there are no more. */
  async refill(used: number, most = this.partBytes): Promise<boolean> {
    const { file, layout } = this.page;
    const kept = this.bytes.subarray(used, this.length);
    const count = Math.max(0, Math.min(most, this.#end - this.#position, file.size - this.#position));
    if (kept.length + count + PADDING > this.bytes.length) {
      // A little to spare, so that the few bytes kept from one part to the next need no new buffer.
      const grown = file.context.allocate(2 * kept.length + count + 64 * PADDING);
      this.close();
      [this.bytes, this.view, this.#allocated] = [grown, dataViewOf(grown), grown.length];
    }
    this.bytes.set(kept);
    const part = await file.readUpTo(this.#position, this.bytes.subarray(kept.length, kept.length + count));
    if (layout.reversedBits && !isJpeg(layout)) reverseBits(part);
    this.#fileEnded = part.length < Math.min(most, this.#end - this.#position) && this.#end < Infinity;
    this.#position += part.length;
    this.length = kept.length + part.length;
    this.bytes.fill(0, this.length, this.length + PADDING);
    return part.length > 0;
  }

  /** Passes over bytes that have not been fetched. */
  skip(count: number): void {
    this.#position += count;
  }

  /** Starts with the bytes that have been fetched. Each is valid until the next is asked for. */
  async *parts(): AsyncGenerator<Uint8Array, void> {
    if (this.length > 0) yield this.bytes.subarray(0, this.length);
    while (await this.refill(this.length)) yield this.bytes.subarray(0, this.length);
  }

  async whole(): Promise<Uint8Array> {
    await this.refill(0, Infinity);
    return this.bytes.subarray(0, this.length);
  }

  /** Whether the file has ended before the byte count was reached. */
  get fileEnded(): boolean {
    return this.#fileEnded;
  }

  /** `damage`, unless the end of the file explains it. */
  blame(damage: GilError): GilError {
    return this.#fileEnded ? truncated() : damage;
  }

  close(): void {
    this.page.file.context.release(this.#allocated);
    this.#allocated = 0;
  }
}
