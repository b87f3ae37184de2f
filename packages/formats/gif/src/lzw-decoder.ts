import { corrupt } from "@gil-ts/codec";
import { MAX_CODE_BITS, MAX_CODES } from "./blocks.js";

/** From this length on, one call of `copyWithin` is faster than a loop. */
const LONG_STRING = 32;

/**
 * Decodes variable-length-code LZW (appendix F). Every string of the table has been output before, so an entry is only
 * a place in the output and a length. One decoder serves all the images of a file.
 */
export class LzwDecoder {
  /** The number of indices that have been decoded. */
  count = 0;
  readonly #starts = new Uint32Array(MAX_CODES);
  readonly #lengths = new Uint16Array(MAX_CODES);
  #output: Uint8Array = new Uint8Array(0);
  #minCodeSize = 0;
  #codeSize = 0;
  #nextCode = 0;
  /** The length of the last string, or 0 after a clear code. */
  #lastLength = 0;
  #bits = 0;
  #bitCount = 0;
  #ended = false;

  /** Starts an image. Whatever does not fit in `output` is ignored, as browsers ignore it. */
  start(minCodeSize: number, output: Uint8Array): void {
    this.count = this.#lastLength = this.#bits = this.#bitCount = 0;
    if (minCodeSize < 1 || minCodeSize >= MAX_CODE_BITS)
      throw corrupt(`The LZW minimum code size cannot be ${minCodeSize}.`);
    this.#output = output;
    this.#minCodeSize = minCodeSize;
    this.#codeSize = minCodeSize + 1;
    this.#nextCode = (1 << minCodeSize) + 2;
    this.#ended = false;
  }

  /** Decodes the next bytes of the image's data. */
  push(bytes: Uint8Array, start: number, end: number): void {
    if (this.#ended) return;
    const output = this.#output;
    const starts = this.#starts;
    const lengths = this.#lengths;
    const clearCode = 1 << this.#minCodeSize;
    let codeSize = this.#codeSize;
    let nextCode = this.#nextCode;
    let lastLength = this.#lastLength;
    let bits = this.#bits;
    let bitCount = this.#bitCount;
    let count = this.count;
    let at = start;
    while (count < output.length) {
      for (; bitCount < codeSize && at < end; bitCount += 8) bits |= bytes[at++] << bitCount;
      if (bitCount < codeSize) break;
      const code = bits & ((1 << codeSize) - 1);
      bits >>= codeSize;
      bitCount -= codeSize;
      if (code === clearCode) {
        codeSize = this.#minCodeSize + 1;
        nextCode = clearCode + 2;
        lastLength = 0;
        continue;
      }
      if (code === clearCode + 1) {
        this.#ended = true;
        break;
      }
      // A full table stays as it is until a clear code comes, which the specification calls a deferred clear.
      if (lastLength > 0 && nextCode < MAX_CODES) {
        starts[nextCode] = count - lastLength;
        lengths[nextCode++] = lastLength + 1;
      }
      if (nextCode >= 1 << codeSize && codeSize < MAX_CODE_BITS) codeSize++;
      if (code < clearCode && code < 256) {
        output[count++] = code;
        lastLength = 1;
      } else if (code > clearCode && code < nextCode) {
        lastLength = lengths[code];
        let from = starts[code];
        const stop = Math.min(count + lastLength, output.length);
        if (lastLength >= LONG_STRING) {
          // The newest string ends with its own first index, so the last one is left to the loop.
          output.copyWithin(count, from, from + stop - count - 1);
          from += stop - count - 1;
          count = stop - 1;
        }
        while (count < stop) output[count++] = output[from++];
      } else {
        this.count = count;
        throw corrupt(`The image data has the LZW code ${code}, which is not in the table.`);
      }
    }
    this.#codeSize = codeSize;
    this.#nextCode = nextCode;
    this.#lastLength = lastLength;
    this.#bits = bits;
    this.#bitCount = bitCount;
    this.count = count;
  }
}
