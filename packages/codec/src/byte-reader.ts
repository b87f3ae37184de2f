import { GilError, type InputDevice } from "@gil-ts/core";
import { dataViewOf } from "./bytes.js";
import { truncated } from "./errors.js";

/** Reads start small, so that a header costs little, and grow to the largest. */
const FIRST_READ = 4096;
const LARGEST_READ = 256 * 1024;

/**
 * Buffered reads from a device. Calls must not overlap. For byte-by-byte work, await `fill`, scan `buffered` without
 * waiting, and `advance` past what was used.
 */
export class ByteReader {
  #buffer = new Uint8Array(0);
  #start = 0;
  #end = 0;
  /** Where the device is, which is just after the buffered bytes. */
  #devicePosition = 0;
  #readSize = FIRST_READ;

  constructor(readonly device: InputDevice) {}

  /** Of the next byte, from the start of the file. */
  get position(): number {
    return this.#devicePosition - (this.#end - this.#start);
  }

  /** The bytes that have been fetched but not used. They stay valid until the next awaited call. */
  get buffered(): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  /** Uses up `count` of the buffered bytes. */
  advance(count: number): void {
    this.#start += count;
  }

  /** Buffers at least `count` bytes, unless the file ends first. Check a count that a file gave against the limits. */
  async fill(count = 1): Promise<boolean> {
    if (this.#end - this.#start >= count) return true;
    const wanted = Math.max(count, this.#readSize);
    this.#readSize = Math.min(4 * this.#readSize, LARGEST_READ);
    const { buffered } = this;
    if (this.#buffer.length < wanted) this.#buffer = new Uint8Array(wanted);
    this.#buffer.set(buffered);
    this.#start = 0;
    this.#end = buffered.length;
    while (this.#end < count) {
      const got = await this.device.read(this.#buffer.subarray(this.#end, wanted));
      if (got === 0) return false;
      this.#end += got;
      this.#devicePosition += got;
    }
    return true;
  }

  /** The next `count` bytes, valid until the next awaited call. Throws TRUNCATED if there are fewer. */
  async take(count: number): Promise<Uint8Array> {
    if (this.#end - this.#start < count && !(await this.fill(count))) throw truncated();
    this.#start += count;
    return this.#buffer.subarray(this.#start - count, this.#start);
  }

  /** The same, for reading numbers. */
  async takeView(count: number): Promise<DataView> {
    return dataViewOf(await this.take(count));
  }

  /** Fills `into`, or as much of it as the file has left, and says how much that was. */
  async readUpTo(into: Uint8Array): Promise<number> {
    let done = 0;
    while (done < into.length) {
      let got: number;
      if (this.#start === this.#end && into.length - done >= this.#readSize) {
        this.#start = this.#end = 0;
        got = await this.device.read(into.subarray(done));
        this.#devicePosition += got;
      } else {
        if (this.#start === this.#end) await this.fill();
        got = Math.min(into.length - done, this.#end - this.#start);
        into.set(this.#buffer.subarray(this.#start, this.#start + got), done);
        this.#start += got;
      }
      if (got === 0) break;
      done += got;
    }
    return done;
  }

  /** Fills `into`. Throws TRUNCATED, after storing what there was, if the file ends first. */
  async read(into: Uint8Array): Promise<void> {
    if ((await this.readUpTo(into)) < into.length) throw truncated();
  }

  /** Going past the end is no error, but the next read finds nothing. */
  skip(count: number): Promise<void> {
    return this.seek(this.position + count);
  }

  /** Goes forward on any device, and back on one that can seek. */
  async seek(position: number): Promise<void> {
    const ahead = () => position - this.position;
    if (ahead() >= -this.#start && position <= this.#devicePosition) return this.advance(ahead());
    if (this.device.seek) {
      await this.device.seek(position);
      this.#start = this.#end = 0;
      this.#devicePosition = position;
      this.#readSize = FIRST_READ;
      return;
    }
    if (ahead() < 0) throw new GilError("IO", "The input cannot seek, and the file must be read out of order.");
    while (ahead() > 0 && (await this.fill())) this.advance(Math.min(ahead(), this.#end - this.#start));
  }

  async atEnd(): Promise<boolean> {
    return !(await this.fill());
  }
}
