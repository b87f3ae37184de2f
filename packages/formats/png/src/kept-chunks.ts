import { type ByteReader, corrupt, isDamage } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { type Chunk, chunkCounter, readChunk, readChunkStart, skipChunk } from "./chunks.js";
import { TEXT_CHUNKS } from "./text.js";

const SINGLE_CHUNKS = ["PLTE", "tRNS", "gAMA", "iCCP", "pHYs", "eXIf", "acTL"];
/** What an entry of text counts as besides its bytes, so that the limit also bounds their number. */
const TEXT_OVERHEAD = 1024;

/** The data of the chunks that describe the image. */
export class KeptChunks {
  /** The first of each type that may occur once. */
  readonly single = new Map<string, Uint8Array>();
  readonly texts: { readonly type: string; readonly data: Uint8Array }[] = [];

  constructor(
    private readonly input: ByteReader,
    private readonly context: ReadContext,
  ) {}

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

  async #read(chunk: Chunk): Promise<void> {
    const { input, context } = this;
    const { type } = chunk;
    const text = TEXT_CHUNKS.includes(type);
    if (text) context.countMetadata(TEXT_OVERHEAD);
    const wanted = text || (SINGLE_CHUNKS.includes(type) && !this.single.has(type));
    const data = await (wanted ? readChunk : skipChunk)(input, chunk, context);
    if (data && text) this.texts.push({ type, data });
    else if (data) this.single.set(type, data);
  }
}
