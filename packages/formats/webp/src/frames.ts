// Finds the frames of an animation without decoding them.
import { type ByteReader, corrupt } from "@gil-ts/codec";
import type { ReadContext, Size } from "@gil-ts/core";
import { ANMF_HEADER_BYTES, type FrameControl, frameControlOf } from "./animation-chunks.js";
import { checkFrameSize, isBitstream, peekBitstreamHeader } from "./bitstream.js";
import { CHUNK_HEADER_BYTES, type ChunkHeader, countChunk, takeChunkHeader } from "./container.js";
import type { StoredImage } from "./image-data.js";

export interface StoredFrame extends FrameControl, StoredImage {
  /** Whether the frame's own chunks say that it has alpha. */
  readonly alpha: boolean;
}

/** The first ANMF chunk between two positions. It is "cut" if the file ends early, and undefined if there is none. */
export async function findFrame(
  input: ByteReader,
  from: number,
  end: number,
  context: ReadContext,
): Promise<ChunkHeader | "cut" | undefined> {
  for (let at = from; at + CHUNK_HEADER_BYTES <= end; ) {
    await context.pause();
    await input.seek(at);
    if (!(await input.fill(CHUNK_HEADER_BYTES))) return "cut";
    const chunk = await takeChunkHeader(input);
    // Frames are bounded by maxPages, so a long animation does not use up maxMetadata.
    if (chunk.type === "ANMF") return chunk;
    countChunk(context);
    at = chunk.end;
  }
  return undefined;
}

/** No chunk states the number of frames, so it takes a walk over them all. */
export async function countFrames(
  input: ByteReader,
  first: ChunkHeader,
  end: number,
  context: ReadContext,
): Promise<number> {
  for (let count = 1, chunk = first; ; count++) {
    const next = await findFrame(input, chunk.end, end, context);
    if (next === "cut") context.omit("The animation is cut short, so its last frames may be missing.", "content");
    if (typeof next !== "object") return count;
    chunk = next;
  }
}

/** Reads what an ANMF chunk says of its frame, up to the header of its pixels. */
export async function readFrame(
  input: ByteReader,
  anmf: ChunkHeader,
  canvas: Size,
  context: ReadContext,
): Promise<StoredFrame> {
  if (anmf.size < ANMF_HEADER_BYTES) throw corrupt("An ANMF chunk is too short.");
  await input.seek(anmf.start);
  const control = frameControlOf(await input.take(ANMF_HEADER_BYTES), canvas);
  while (input.position + CHUNK_HEADER_BYTES <= anmf.end) {
    const first = await takeChunkHeader(input);
    const frame = { ...control, first, end: anmf.end };
    if (first.type === "ALPH") return { ...frame, alpha: true };
    if (isBitstream(first.type)) {
      const bitstream = await peekBitstreamHeader(input, first);
      checkFrameSize(control, bitstream);
      return { ...frame, alpha: bitstream.alpha };
    }
    countChunk(context);
    await input.seek(first.end);
    await context.pause();
  }
  throw corrupt("A frame has no pixels.");
}
