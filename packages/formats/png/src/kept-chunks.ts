import { type ByteReader, corrupt, isDamage } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { type Chunk, chunkCounter, IHDR_BYTES, readChunk, readChunkStart, skipChunk } from "./chunks.js";
import { type PngText, TEXT_CHUNKS, textOf } from "./text.js";

const SINGLE_CHUNKS = ["PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "cICP", "iCCP", "pHYs", "eXIf", "acTL", "fcTL"];
/** What an entry of text counts as besides its bytes, so that the limit also bounds their number. */
const TEXT_OVERHEAD = 1024;
const TOO_LARGE = "XMP or text that is too large is left out. To read it, raise limits.maxMetadata.";

/** The data of the chunks that describe the image. */
export class KeptChunks {
  /** The first of each type that may occur once. */
  readonly single = new Map<string, Uint8Array>();
  readonly #texts: { readonly type: string; readonly data: Uint8Array }[] = [];
  /** What is left of `maxMetadata`. Text that does not fit is left out, since the picture does not need it. */
  #room: number;
  /** The caller's context, through which `#room` is kept up to date. */
  readonly context: ReadContext;

  constructor(
    private readonly input: ByteReader,
    context: ReadContext,
  ) {
    this.#room = context.limits.maxMetadata - IHDR_BYTES;
    const countMetadata = (bytes: number) => {
      this.#room -= bytes;
      context.countMetadata(bytes);
    };
    this.context = { ...context, countMetadata };
  }

  /** Reads up to the data of the first IDAT chunk, which it returns. */
  async readEarly(): Promise<Chunk> {
    const count = chunkCounter(this.context);
    for (;;) {
      const chunk = await readChunkStart(this.input);
      count(chunk);
      if (chunk.type === "IDAT") return chunk;
      if (chunk.type === "IEND") throw corrupt("The file has no image data.");
      await this.#read(chunk);
      if (chunk.type === "tRNS" && !this.single.has("tRNS"))
        this.context.lostPixels(corrupt("The tRNS chunk, which says what is transparent, is damaged."));
    }
  }

  /** From there, seeks over the pixels for text and EXIF, and comes back. */
  async readLate(firstData: Chunk): Promise<void> {
    const { input, context } = this;
    const { position } = input;
    const count = chunkCounter(context);
    try {
      for (let chunk = firstData; chunk.type !== "IEND"; chunk = await readChunkStart(input)) {
        count(chunk);
        if (chunk.type === "eXIf" || TEXT_CHUNKS.includes(chunk.type)) await this.#read(chunk);
        else await input.skip(chunk.length + 4);
        await context.pause();
      }
    } catch (error) {
      // Reading the rows comes upon the same damage, and knows whether it costs pixels.
      if (!isDamage(error)) throw error;
    }
    await input.seek(position);
  }

  /** Decodes the text. It comes last, so that it takes no room from the profile. */
  async readTexts(): Promise<PngText[]> {
    const { context } = this;
    const entries: PngText[] = [];
    // Text that is given up still uses this, or each of many chunks could inflate as far as the limit.
    let room = this.#room;
    const countMetadata = (bytes: number) => {
      room -= bytes;
      if (room < 0) throw corrupt(TOO_LARGE);
    };
    for (const { type, data } of this.#texts) {
      const before = room;
      const entry = await textOf(type, data, { ...context, countMetadata });
      if (entry) {
        entries.push(entry);
        context.countMetadata(before - room);
      } else if (room < 0) context.omit(TOO_LARGE, "metadata");
      else context.warn(`The text of a ${type} chunk is broken, and was ignored.`);
    }
    return entries;
  }

  async #read(chunk: Chunk): Promise<void> {
    const { input, context } = this;
    const { type } = chunk;
    const text = TEXT_CHUNKS.includes(type);
    if (text) context.countMetadata(TEXT_OVERHEAD);
    const wanted = text ? chunk.length <= this.#room : SINGLE_CHUNKS.includes(type) && !this.single.has(type);
    if (text && !wanted) context.omit(TOO_LARGE, "metadata");
    const data = await (wanted ? readChunk : skipChunk)(input, chunk, context);
    if (data && text) this.#texts.push({ type, data });
    else if (data) this.single.set(type, data);
  }
}
