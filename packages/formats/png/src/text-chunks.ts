import { corrupt, type ForwardReader } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { type Chunk, readChunk, skipChunk } from "./chunks.js";
import { type PngText, textOf } from "./text.js";

/** What an entry of text counts as besides its bytes, so that the limit also bounds their number. */
const TEXT_OVERHEAD = 1024;
const TOO_LARGE = "XMP or text that is too large is left out. To read it, raise limits.maxMetadata.";

/** Collects the chunks of text, as far as `maxMetadata` has room for them. */
export class TextChunks {
  readonly #texts: { readonly type: string; readonly data: Uint8Array }[] = [];
  /** What is left of `maxMetadata`. Text that does not fit is left out, since the picture does not need it. */
  #room: number;
  /** The caller's context, through which all other metadata must be counted to keep `#room` up to date. */
  readonly context: ReadContext;

  constructor(
    private readonly input: ForwardReader,
    context: ReadContext,
  ) {
    this.#room = context.limits.maxMetadata;
    const countMetadata = (bytes: number) => {
      this.#room -= bytes;
      context.countMetadata(bytes);
    };
    this.context = { ...context, countMetadata };
  }

  /** Keeps the data of a chunk of text, or skips it if it is too large. */
  async read(chunk: Chunk): Promise<void> {
    const { input, context } = this;
    context.countMetadata(TEXT_OVERHEAD);
    const fits = chunk.length <= this.#room;
    if (!fits) context.omit(TOO_LARGE, "metadata");
    const data = await (fits ? readChunk : skipChunk)(input, chunk, context);
    if (data) this.#texts.push({ type: chunk.type, data });
  }

  /** Decodes the text. It comes last, so that it takes no room from the profile. */
  async decode(): Promise<PngText[]> {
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
}
