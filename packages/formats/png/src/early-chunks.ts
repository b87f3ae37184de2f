import { corrupt, type ForwardReader } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { type Chunk, chunkCounter, readChunk, readChunkStart, skipChunk, TEXT_CHUNKS } from "./chunks.js";

const SINGLE_CHUNKS = ["PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "cICP", "iCCP", "pHYs", "eXIf", "acTL", "fcTL"];

/** What stands between IHDR and the pixels. */
export interface EarlyChunks {
  /** The data of the first chunk of each type that may occur once. */
  readonly single: Map<string, Uint8Array>;
  /** The first IDAT chunk, whose data comes next. */
  readonly firstData: Chunk;
}

/** Adds a chunk's data to `single` if it is the first of a type that describes the image, and otherwise skips it. */
export async function keepSingle(
  input: ForwardReader,
  chunk: Chunk,
  single: Map<string, Uint8Array>,
  context: ReadContext,
): Promise<void> {
  const wanted = SINGLE_CHUNKS.includes(chunk.type) && !single.has(chunk.type);
  const data = await (wanted ? readChunk : skipChunk)(input, chunk, context);
  if (data) single.set(chunk.type, data);
}

/** Reads up to the data of the first IDAT chunk. `takeText` must read or skip each chunk of text that it is given. */
export async function readEarlyChunks(
  input: ForwardReader,
  context: ReadContext,
  takeText: (chunk: Chunk) => Promise<void>,
): Promise<EarlyChunks> {
  const single = new Map<string, Uint8Array>();
  const count = chunkCounter(context);
  for (;;) {
    const chunk = await readChunkStart(input);
    count(chunk);
    if (chunk.type === "IDAT") return { single, firstData: chunk };
    if (chunk.type === "IEND") throw corrupt("The file has no image data.");
    await (TEXT_CHUNKS.includes(chunk.type) ? takeText(chunk) : keepSingle(input, chunk, single, context));
    if (chunk.type === "tRNS" && !single.has("tRNS"))
      context.lostPixels(corrupt("The tRNS chunk, which says what is transparent, is damaged."));
  }
}
