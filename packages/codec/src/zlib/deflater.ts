import { BAND_BYTES, BANDS_AT_ONCE, deflateBand } from "#engine";
import { grown } from "../grow.js";
import { adler32 } from "./checksums.js";
import { framed } from "./frame.js";
import type { DeflateOptions } from "./types.js";

/** How far back deflate can refer. */
const WINDOW_BYTES = 32 * 1024;

/**
 * Makes one zlib stream of any length. It is deflated in bands of a fixed size, on Node side by side, so its bytes
 * depend neither on the number of threads nor on how the input is divided. Calls must not overlap.
 */
export class Deflater {
  #band: Uint8Array = new Uint8Array(0);
  #used = 0;
  #dictionary: Uint8Array | undefined;
  #checksum = 1;
  readonly #running: Promise<Uint8Array>[] = [];

  /** `output` gets the stream in order, a band at a time. */
  constructor(
    private readonly output: (bytes: Uint8Array) => Promise<void>,
    private readonly options: DeflateOptions = {},
  ) {}

  /** `bytes` may be reused afterwards. */
  async write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length; ) {
      if (this.#used === BAND_BYTES) {
        this.#startBand(false);
        this.#band = new Uint8Array(BAND_BYTES);
        this.#used = 0;
        await this.#drain(BANDS_AT_ONCE - 1);
      }
      const part = bytes.subarray(at, at + BAND_BYTES - this.#used);
      this.#band = grown(this.#band, this.#used + part.length, BAND_BYTES);
      this.#band.set(part, this.#used);
      this.#used += part.length;
      at += part.length;
    }
  }

  finish(): Promise<void> {
    this.#startBand(true);
    return this.#drain(0);
  }

  #startBand(last: boolean): void {
    const band = this.#band.subarray(0, this.#used);
    const dictionary = this.#dictionary;
    const deflating = deflateBand(band, { ...this.options, dictionary, last });
    this.#dictionary = band.subarray(-WINDOW_BYTES);
    this.#checksum = adler32(band, this.#checksum);
    const checksum = last ? this.#checksum : undefined;
    const running = deflating.then((blocks) => framed(blocks, !dictionary, checksum));
    // A failure is reported in its turn, or not at all if the stream is abandoned.
    running.catch(() => {});
    this.#running.push(running);
  }

  async #drain(keep: number): Promise<void> {
    for (const band of this.#running.splice(0, this.#running.length - keep)) await this.output(await band);
  }
}
