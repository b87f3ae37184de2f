import { corrupt, isDamage, overLimit, truncated } from "@gil-ts/codec";
import {
  type Band,
  GilError,
  type InputDevice,
  type Omission,
  type ReadContext,
  type Reader,
  type ReaderInfo,
} from "@gil-ts/core";
import { bandHeight, Scratch } from "../bands.js";
import type { Call } from "../call.js";
import { invalid } from "../errors.js";
import { describeBytes } from "../limits.js";
import { settingsFor } from "../options.js";
import type { ReadingTag } from "./detect.js";
import type { ReadOptions } from "./options.js";

const PARTIAL_ADVICE = " Set partial to read what there is.";

/** A plugin's Reader, with what it may lack filled in: skipping, going back, and carrying on after damage. */
export class StoredRows {
  /** The header, once `open` has succeeded. */
  info!: ReaderInfo;
  reader: Reader | undefined;
  page: number;
  nextRow = 0;
  metadataBytes = 0;
  /** What the present Reader has counted against the memory limit. */
  #readerMemory = 0;
  /** The present Reader has failed, and gets no more calls. */
  failed = false;
  /** After damage, the first row that is not worth trying for. */
  lostFrom = Infinity;
  readonly #skipped: Scratch;

  constructor(
    readonly tag: ReadingTag,
    readonly device: InputDevice,
    readonly call: Call,
    private readonly options: ReadOptions,
    private readonly atLeast: ReadContext["atLeast"],
  ) {
    this.#skipped = new Scratch(call);
    this.page = options.page ?? 0;
  }

  #context(): ReadContext {
    const { maxMetadata } = this.call.limits;
    this.metadataBytes = 0;
    return {
      ...this.call.context("CORRUPT"),
      page: this.page,
      keepExtraSamples: this.options.extraSamples === "keep",
      omit: (message, kind) => this.#omit(message, kind),
      atLeast: this.atLeast,
      countMetadata: (bytes) => {
        this.metadataBytes += bytes;
        if (this.metadataBytes <= maxMetadata) return;
        throw overLimit(
          `The file has ${describeBytes(this.metadataBytes)} of metadata or more`,
          "maxMetadata",
          describeBytes(maxMetadata),
        );
      },
      lostPixels: (error) => this.#lostPixels(error),
    };
  }

  #omit(message: string, kind: Omission): void {
    const { onOmit } = this.options;
    if (onOmit) onOmit(message, kind);
    else if (kind !== "companion") this.call.notify(message);
  }

  #lostPixels(error: unknown): void {
    if (!isDamage(error)) throw error;
    if (!this.options.partial) {
      const message = error.message.replace(PARTIAL_ADVICE, "") + PARTIAL_ADVICE;
      throw new GilError(error.code, message, { cause: error.cause });
    }
    this.call.notify(`${error.message} Some pixels are missing.`);
  }

  async inPlugin<T>(work: () => T | Promise<T>): Promise<T> {
    const before = this.call.memory;
    try {
      return await this.call.foreign("CORRUPT", `Reading it as ${this.tag.name}`, work);
    } finally {
      this.#readerMemory += this.call.memory - before;
    }
  }

  async open(): Promise<Reader> {
    const { tag, device, options } = this;
    const settings = settingsFor(tag, "read", options);
    return this.start(await this.inPlugin(() => tag.read.open(device, settings, this.#context())));
  }

  start(reader: Reader): Reader {
    this.reader = reader;
    this.nextRow = 0;
    this.failed = false;
    this.info = reader.info;
    const { width, height, pageCount = 1 } = reader.info;
    if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
      throw corrupt(`The header gives an impossible size, ${width}×${height}.`);
    }
    const { page } = this;
    if (page >= pageCount) {
      throw invalid(`There is no page ${page}: the file has ${pageCount}, counted from 0.`);
    }
    return reader;
  }

  /** Comes before pixels are read. It refuses an image that is too large, or that its file is too short for. */
  checkSize(): void {
    const { width, height, minimumFileBytes = 0, extraChannels = [] } = this.info;
    const { size = Infinity } = this.device;
    this.call.checkPixels(this.info);
    if (size < minimumFileBytes && !this.options.partial) {
      throw truncated(`The file has ${size} bytes, too few for ${width}×${height} pixels. Fetch or copy it again.`);
    }
    if (extraChannels.length > 0 && this.options.extraSamples !== "keep")
      this.#omit(
        `Its ${extraChannels.length} extra channel(s) are left out. Set extraSamples: "keep" to read them.`,
        "content",
      );
  }

  get readsRegions(): boolean {
    return this.reader?.readRegion !== undefined;
  }

  async reopen(): Promise<Reader> {
    await this.close();
    await this.device.seek?.(0);
    return this.open();
  }

  async #readerAt(y: number): Promise<Reader> {
    const reader = this.reader && y >= this.nextRow ? this.reader : await this.reopen();
    const { pixelFormat, width } = this.info;
    for (; this.nextRow < y; await this.call.pause()) {
      const count = reader.skipRows
        ? y - this.nextRow
        : Math.min(y - this.nextRow, bandHeight(this.call, pixelFormat, width));
      const rows = reader.skipRows ? undefined : this.#skipped.rows(pixelFormat, width, count);
      await this.inPlugin(() => (rows ? reader.readRows(rows) : reader.skipRows?.(count)));
      this.nextRow += count;
    }
    return reader;
  }

  /** In a partial read, what lies below damage stays zero, and what lies above it takes a new Reader. */
  async #survive(y: number, into: Band, work: () => Promise<void>): Promise<void> {
    if (this.options.partial) into.bytes.fill(0);
    if (y >= this.lostFrom || (this.failed && !this.device.seek)) return;
    try {
      if (this.failed) await this.reopen();
      await work();
    } catch (error) {
      this.#lostPixels(error);
      this.failed = true;
      this.lostFrom = Math.min(this.lostFrom, y + into.height);
    }
  }

  /** Reads whole rows from `y` on. */
  readRows(y: number, into: Band): Promise<void> {
    return this.#survive(y, into, async () => {
      const reader = await this.#readerAt(y);
      await this.inPlugin(() => reader.readRows(into));
      this.nextRow += into.height;
    });
  }

  /** Only if `readsRegions`. */
  readRegion(x: number, y: number, into: Band): Promise<void> {
    return this.#survive(y, into, () => this.inPlugin(() => this.reader?.readRegion?.({ x, y }, into)));
  }

  async close(): Promise<void> {
    const reader = this.reader;
    this.reader = undefined;
    await this.inPlugin(() => reader?.close?.());
    this.releaseMemory();
  }

  releaseMemory(): void {
    this.call.release(Math.max(0, this.#readerMemory));
    this.#readerMemory = 0;
  }
}
