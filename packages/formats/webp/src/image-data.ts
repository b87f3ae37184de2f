// The chunks that hold the pixels of a still image or of one frame: a bitstream, and perhaps an ALPH chunk before it.
import { type ByteReader, corrupt, truncated } from "@gil-ts/codec";
import type { Band, ReadContext, Size } from "@gil-ts/core";
import { bitstreamHeader, checkFrameSize, isBitstream } from "./bitstream.js";
import { type Chunk, type ChunkHeader, countChunk, takeChunkHeader } from "./container.js";
import { decodeStill } from "./decode.js";

export interface StoredImage extends Size {
  /** The ALPH chunk, or the bitstream chunk if there is none. */
  readonly first: ChunkHeader;
  /** The position that the chunks must not pass, if they are inside an ANMF chunk. */
  readonly end?: number;
}

/** Reads and decodes an image, to rgba8 if `alpha` is set and to rgb8 otherwise. */
export async function readPixels(
  input: ByteReader,
  image: StoredImage,
  alpha: boolean,
  context: ReadContext,
): Promise<Band> {
  const { first, end = Infinity } = image;
  let counted = 0;
  async function read({ type, start, size }: ChunkHeader): Promise<Chunk> {
    if (start + size > (input.device.size ?? Infinity)) throw truncated();
    if (start + size > end) throw corrupt("The pixels of a frame run past its ANMF chunk.");
    const data = context.allocate(size);
    counted += size;
    await input.seek(start);
    await input.read(data);
    return [type, data];
  }

  try {
    const alphaChunks = first.type === "ALPH" ? [await read(first)] : [];
    let chunk = first;
    while (!isBitstream(chunk.type)) {
      if (chunk !== first) countChunk(context);
      if (chunk.end >= end) throw corrupt("A frame has alpha, but no colours.");
      await input.seek(chunk.end);
      await context.pause();
      chunk = await takeChunkHeader(input);
    }
    const bitstream = await read(chunk);
    checkFrameSize(image, bitstreamHeader(...bitstream));
    return await decodeStill([...alphaChunks, bitstream], image, alpha, context);
  } finally {
    context.release(counted);
  }
}
