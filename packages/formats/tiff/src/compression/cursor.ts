import { endsEarly } from "../decompressor.js";
import type { StoredBytes } from "../stored-bytes.js";

/** Reads a strip or tile as records whose length is known or bounded. Each is valid until the next is asked for. */
export class Cursor {
  #at = 0;

  constructor(private readonly stored: StoredBytes) {}

  /** The next `count` bytes, or as many as are left, without passing them. */
  async peek(count: number): Promise<Uint8Array> {
    const { stored } = this;
    for (let more = true; more && stored.length - this.#at < count; this.#at = 0) more = await stored.refill(this.#at);
    return stored.bytes.subarray(this.#at, Math.min(this.#at + count, stored.length));
  }

  /** Passes bytes that `peek` has given. */
  advance(count: number): void {
    this.#at += count;
  }

  async take(count: number): Promise<Uint8Array> {
    const bytes = await this.peek(count);
    if (bytes.length < count) throw endsEarly();
    this.advance(count);
    return bytes;
  }
}
