import { type ByteReader, corrupt, truncated } from "@gil-ts/codec";
import { GilError, type ReadContext } from "@gil-ts/core";
import { type Chunk, readChunkPieces, readChunkStart } from "../chunks.js";
import { filteredBytes, type PngHeader } from "../header.js";
import { checkTrailer } from "../trailer.js";
import { inflate } from "../zlib.js";

/** What a typed array costs besides its contents. */
export const ARRAY_OVERHEAD = 200;

const hasCode = (error: unknown, code: string) => error instanceof GilError && error.code === code;

/** `next` is the chunk after the data, if the file gets that far. */
async function readCompressed(input: ByteReader, first: Chunk, context: ReadContext) {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const keep = (piece: Uint8Array) => {
    context.reserve(piece.length + ARRAY_OVERHEAD);
    parts.push(piece.slice());
  };
  try {
    let next = first;
    for (; next.type === "IDAT"; next = await readChunkStart(input)) await readChunkPieces(input, next, context, keep);
    return { parts, next };
  } catch (error) {
    if (hasCode(error, "TRUNCATED")) return { parts };
    throw error;
  }
}

/**
 * The filtered rows, in pieces. They fall short only if the file does and the caller accepts a partial image.
 *
 * pngjs cannot be left to inflate them: it takes uninitialised memory for the rows that a short stream lacks, and sets
 * no limit on the data of an interlaced file.
 */
export async function readImageData(input: ByteReader, header: PngHeader, context: ReadContext): Promise<Uint8Array[]> {
  const { parts, next } = await readCompressed(input, header.firstData, context);
  const pieces: Uint8Array[] = [];
  let missing = filteredBytes(header);
  try {
    for await (const piece of inflate(parts)) {
      if (missing > 0) pieces.push(piece.subarray(0, missing));
      missing -= piece.length;
      if (missing < 0) break;
    }
    if (missing > 0) throw corrupt("The image data ends before the last row.");
  } catch (error) {
    if (next || !hasCode(error, "CORRUPT")) throw error;
    context.lostPixels(truncated());
    return pieces;
  } finally {
    for (const part of parts) context.release(part.length + ARRAY_OVERHEAD);
  }
  if (missing < 0) context.warn("There is image data after the last row.");
  await checkTrailer(input, next, context);
  return pieces;
}
