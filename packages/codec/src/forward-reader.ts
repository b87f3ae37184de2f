import type { InputDevice } from "@gil-ts/core";
import { dataViewOf } from "./bytes.js";
import { truncated } from "./errors.js";

/** Reads start small, so that a header costs little, and grow to the largest. */
export const FIRST_READ = 4096;
const LARGEST_READ = 256 * 1024;

/**
 * The part of a `ByteReader` that goes through a file in order, which makes a smaller bundle for a format that never
 * skips or seeks. Calls must not overlap.
 */
export class ForwardReader {
  #buffer = new Uint8Array(0);
  protected start = 0;
  protected end = 0;
  /** Where the device is, which is just after the buffered bytes. */
  protected devicePosition = 0;
  protected readSize = FIRST_READ;

  constructor(readonly device: InputDevice) {}

  /** Of the next byte, from the start of the file. */
  get position(): number {
    return this.devicePosition - (this.end - this.start);
  }

  /** The bytes that have been fetched but not used. They stay valid until the next awaited call. */
  get buffered(): Uint8Array {
    return this.#buffer.subarray(this.start, this.end);
  }

  /** Uses up `count` of the buffered bytes. */
  advance(count: number): void {
    this.start += count;
  }

  /** Buffers at least `count` bytes, unless the file ends first. Check a count that a file gave against the limits. */
  async fill(count = 1): Promise<boolean> {
    if (this.end - this.start >= count) return true;
    const wanted = Math.max(count, this.readSize);
    this.readSize = Math.min(4 * this.readSize, LARGEST_READ);
    const { buffered } = this;
    if (this.#buffer.length < wanted) this.#buffer = new Uint8Array(wanted);
    this.#buffer.set(buffered);
    this.start = 0;
    this.end = buffered.length;
    while (this.end < count) {
      const got = await this.device.read(this.#buffer.subarray(this.end, wanted));
      if (got === 0) return false;
      this.end += got;
      this.devicePosition += got;
    }
    return true;
  }

  /** The next `count` bytes, valid until the next awaited call. Throws TRUNCATED if there are fewer. */
  async take(count: number): Promise<Uint8Array> {
    if (this.end - this.start < count && !(await this.fill(count))) throw truncated();
    this.start += count;
    return this.#buffer.subarray(this.start - count, this.start);
  }

  /** The same, for reading numbers. */
  async takeView(count: number): Promise<DataView> {
    return dataViewOf(await this.take(count));
  }

  async atEnd(): Promise<boolean> {
    return !(await this.fill());
  }
}
