import type { Context } from "@gil-ts/core";

/** Below this, a loop is faster than a call of `copyWithin` or `set`. */
export const SHORT_COPY = 32;

/**
 * The output of an LZ77 decoder, as far back as a match may reach. It grows with what is really decoded, since streams
 * declare a window of megabytes even for a strip of a few rows.
 */
export class History {
  bytes: Uint8Array = new Uint8Array(0);
  /** The number of bytes that are held, which is also where the next one goes. */
  end = 0;
  #window = 0;

  constructor(private readonly context: Context) {}

  /** Forgets everything. From now on, at least the last `window` bytes are kept. */
  reset(window: number): void {
    this.end = 0;
    this.#window = window;
  }

  /** Makes room for `count` more bytes. This may replace `bytes` and move `end`. */
  makeRoom(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    // Waiting for half a window of surplus means that each byte is moved at most twice.
    const roomy = Math.ceil(1.5 * this.#window);
    if (this.end >= roomy) {
      this.bytes.copyWithin(0, this.end - this.#window, this.end);
      this.end = this.#window;
      if (this.end + count <= this.bytes.length) return;
    }
    const grown = this.context.allocate(Math.min(2 * this.end, roomy) + count);
    grown.set(this.bytes.subarray(0, this.end));
    this.context.release(this.bytes.length);
    this.bytes = grown;
  }

  append(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** The last `count` bytes. */
  last(count: number): Uint8Array {
    return this.bytes.subarray(this.end - count, this.end);
  }
}

/** Repeats at `at` the `length` bytes that start `distance` before it, which may overlap their copy. */
export function copyMatch(bytes: Uint8Array, at: number, distance: number, length: number): void {
  if (length >= SHORT_COPY && distance >= length) bytes.copyWithin(at, at - distance, at - distance + length);
  else for (let to = at, end = at + length; to < end; to++) bytes[to] = bytes[to - distance];
}
