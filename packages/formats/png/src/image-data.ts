import { corrupt, type ForwardReader, isDamage, latin1Bytes, truncated } from "@gil-ts/codec";
import { crc32, inflate, inflateSmall } from "@gil-ts/codec/zlib";
import { GilError, type ReadContext } from "@gil-ts/core";
import { type Chunk, chunkCounter, failsChecksum, readChunkStart } from "./chunks.js";
import { filteredBytes, type PngHeader } from "./header.js";
import { checkTrailer } from "./trailer.js";

/** Chunks are often 8 KiB, and each part costs a trip to another thread. So they are joined, up to the larger size. */
const SMALLEST_PART = 16 * 1024;
const LARGEST_PART = 256 * 1024;
const ZLIB_CHECKSUM_BYTES = 4;
const SEQUENCE_NUMBER_BYTES = 4;

/** The one zlib stream that the IDAT chunks, or the fdAT chunks of a frame, hold between them (section 10.2). */
export class ImageData {
  readonly #pieces: AsyncGenerator<Uint8Array, void>;
  readonly #part: Uint8Array;
  readonly #count: (chunk: Chunk) => void;
  #crc = 0;
  /** Of the present chunk's data. */
  #left = 0;
  /** How much of that is the sequence number that starts an fdAT chunk. */
  #prefix = 0;
  /** What ended the chunks of data: another chunk, or damage, which matters only if it costs pixels. */
  #end: Chunk | GilError | undefined;

  constructor(
    private readonly input: ForwardReader,
    private readonly header: PngHeader,
    private readonly context: ReadContext,
  ) {
    // Stored blocks and unusual encoders can make a stream a little longer than its rows.
    this.#part = new Uint8Array(Math.min(LARGEST_PART, filteredBytes(header) + SMALLEST_PART));
    this.#count = chunkCounter(context);
    this.#enter(header.firstData);
    this.#pieces = this.#inflate();
  }

  /** More of the filtered rows. Throws if there are none. */
  async next(): Promise<Uint8Array> {
    const piece = await this.#nextPiece();
    if (typeof piece !== "string") return piece;
    throw this.#end instanceof GilError ? this.#end : corrupt("The image data ends before the last row.");
  }

  /** After the last row, checks the rest of the file. `surplus` says that the last piece was not used up. */
  async finish(surplus: boolean): Promise<void> {
    const { context } = this;
    const rest = surplus ? undefined : await this.#nextPiece();
    await this.close();
    if (rest === "cut" && this.#end instanceof GilError) throw this.#end;
    if (rest === "cut") context.warn("The image data lacks its end, but no pixels are missing.");
    else if (rest !== "ended") context.warn("There is image data after the last row.");
    while (!this.#end) await this.#readPart();
    const { afterData } = this.header;
    await (afterData ? afterData(this.#end) : checkTrailer(this.input, this.#end, this.header, context));
  }

  async close(): Promise<void> {
    await this.#pieces.return();
  }

  async #nextPiece(): Promise<Uint8Array | "ended" | "cut"> {
    await this.context.pause();
    try {
      const next = await this.#pieces.next();
      return next.done ? "ended" : next.value;
    } catch (error) {
      if (isDamage(error) && error.code === "TRUNCATED") return "cut";
      throw error;
    }
  }

  async *#inflate(): AsyncGenerator<Uint8Array, void> {
    const first = await this.#readPart();
    const whole = this.#end && inflateSmall(first, filteredBytes(this.header));
    if (whole) yield whole;
    else yield* inflate(this.#parts(first), { whole: true });
  }

  async *#parts(first: Uint8Array): AsyncGenerator<Uint8Array> {
    let part = first;
    for (; !this.#end; part = await this.#readPart()) yield part;
    // zlib drops the output of a step that fails, so its checksum gets a step of its own.
    yield* [part.subarray(0, -ZLIB_CHECKSUM_BYTES), part.subarray(-ZLIB_CHECKSUM_BYTES)];
  }

  async #readPart(): Promise<Uint8Array> {
    const { input } = this;
    let used = 0;
    while (!this.#end && used < this.#part.length) {
      if (this.#left === 0) await this.#nextChunk();
      else if (used >= SMALLEST_PART && input.buffered.length === 0) break;
      else if (await input.fill()) {
        const piece = input.buffered.subarray(0, Math.min(this.#left, this.#prefix || this.#part.length - used));
        if (this.#prefix) this.#prefix -= piece.length;
        else {
          this.#part.set(piece, used);
          used += piece.length;
        }
        this.#crc = crc32(piece, this.#crc);
        input.advance(piece.length);
        this.#left -= piece.length;
      } else this.#end = truncated();
    }
    await this.context.pause();
    return this.#part.subarray(0, used);
  }

  #enter({ type, length }: Chunk): void {
    this.#left = length;
    this.#prefix = type === "fdAT" ? SEQUENCE_NUMBER_BYTES : 0;
    this.#crc = crc32(latin1Bytes(type));
  }

  async #nextChunk(): Promise<void> {
    const { input, context } = this;
    const { type } = this.header.firstData;
    if (!(await input.fill(4))) {
      this.#end = truncated();
      return;
    }
    if ((await input.takeView(4)).getUint32(0) !== this.#crc) context.lostPixels(failsChecksum(type));
    try {
      const chunk = await readChunkStart(input);
      this.#count(chunk);
      if (chunk.type !== type) this.#end = chunk;
      this.#enter(chunk);
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.#end = error;
    }
    await context.pause();
  }
}
