// What the full tags add to the header of a still picture: colour chunks, text, late metadata and the animation.
import { type ByteReader, isDamage } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { chunkCounter, readChunkStart, TEXT_CHUNKS } from "./chunks.js";
import { colorOf, gammaOf } from "./color-chunks.js";
import { type EarlyChunks, keepSingle, readEarlyChunks } from "./early-chunks.js";
import { type Animation, animationOf } from "./frame-control.js";
import { type PngHeader, readImageHeader, stillHeaderOf } from "./header.js";
import { TextChunks } from "./text-chunks.js";
import { withText } from "./text-metadata.js";

export interface FullHeader extends PngHeader {
  readonly animation: Animation | undefined;
}

/** Seeks over the pixels for text and EXIF, and comes back. */
async function readLateChunks(input: ByteReader, { single, firstData }: EarlyChunks, texts: TextChunks): Promise<void> {
  const { context } = texts;
  const { position } = input;
  const count = chunkCounter(context);
  try {
    for (let chunk = firstData; chunk.type !== "IEND"; chunk = await readChunkStart(input)) {
      count(chunk);
      if (TEXT_CHUNKS.includes(chunk.type)) await texts.read(chunk);
      else if (chunk.type === "eXIf") await keepSingle(input, chunk, single, context);
      else await input.skip(chunk.length + 4);
      await context.pause();
    }
  } catch (error) {
    // Reading the rows comes upon the same damage, and knows whether it costs pixels.
    if (!isDamage(error)) throw error;
  }
  await input.seek(position);
}

/** Leaves `input` at the data of the first IDAT chunk. For `lateMetadata`, it must be able to seek. */
export async function readFullHeader(input: ByteReader, outer: ReadContext, lateMetadata = false): Promise<FullHeader> {
  const texts = new TextChunks(input, outer);
  const { context } = texts;
  const image = await readImageHeader(input, context);
  const early = await readEarlyChunks(input, context, (chunk) => texts.read(chunk));
  if (lateMetadata) await readLateChunks(input, early, texts);
  const still = await stillHeaderOf(input, image, early, context);
  const { metadata, details } = still.info;
  const color = colorOf(early.single, !!metadata.icc);
  const gamma = gammaOf(early.single);
  const text = await texts.decode();
  return {
    ...still,
    info: {
      ...still.info,
      metadata: withText({ ...metadata, ...(color && { color }) }, text, context),
      details: { ...details, ...(gamma && { gamma }), ...(text.length > 0 && { text }) },
    },
    ...(!lateMetadata && { lateAdvice: "Set lateMetadata" }),
    animation: animationOf(early.single, image, context),
  };
}
