import { GilError, type OutputDevice } from "@gil-ts/core";
import { grown } from "./grow.js";

const BUFFER_BYTES = 128 * 1024;

/** Gathers small writes into large ones. Calls must not overlap, and the last must be `flush`. */
export class ByteWriter {
  #buffer: Uint8Array = new Uint8Array(0);
  #used = 0;
  #position = 0;

  constructor(readonly device: OutputDevice) {}

  /** Of the next byte, from the start of the file. */
  get position(): number {
    return this.#position;
  }

  /** `bytes` may be reused afterwards. */
  async write(bytes: Uint8Array): Promise<void> {
    if (this.#used + bytes.length > BUFFER_BYTES) await this.flush();
    this.#position += bytes.length;
    if (bytes.length >= BUFFER_BYTES) return this.device.write(bytes);
    this.#buffer = grown(this.#buffer, this.#used + bytes.length, BUFFER_BYTES);
    this.#buffer.set(bytes, this.#used);
    this.#used += bytes.length;
  }

  /** Only for a device that can seek. */
  async seek(position: number): Promise<void> {
    if (position === this.#position) return;
    if (!this.device.seek)
      throw new GilError("IO", "The output cannot seek, and the file must be written out of order.");
    await this.flush();
    await this.device.seek(position);
    this.#position = position;
  }

  /** Hands the device everything so far. */
  async flush(): Promise<void> {
    if (this.#used > 0) await this.device.write(this.#buffer.subarray(0, this.#used));
    this.#used = 0;
  }
}
