import { type ByteReader, exifMetadata } from "@gil-ts/codec";
import { GilError, type ReadContext } from "@gil-ts/core";
import { type Chunk, readChunk, readChunkStart, skipChunk } from "./chunks.js";

/** Reads to the end from `chunk`, the first after the image data, which is undefined if the file stopped sooner. */
export async function checkTrailer(input: ByteReader, chunk: Chunk | undefined, context: ReadContext): Promise<void> {
  const unended = "The file ends without its IEND chunk, but no pixels are missing.";
  if (!chunk) return context.warn(unended);
  const defects = new Set<string>();
  // Held back, so that a strict caller's refusal is not taken for damage below.
  const lenient = { ...context, warn: (message: string) => void defects.add(message) };
  try {
    for (let next = chunk; next.type !== "IEND"; next = await readChunkStart(input)) {
      const exif = await (next.type === "eXIf" ? readChunk : skipChunk)(input, next, lenient);
      if (exif && exifMetadata(exif, lenient.warn).orientation)
        defects.add("An orientation comes after the pixels, too late to be used.");
    }
    await input.take(4);
    if (!(await input.atEnd())) defects.add("There are bytes after the end of the image.");
  } catch (error) {
    if (!(error instanceof GilError) || (error.code !== "TRUNCATED" && error.code !== "CORRUPT")) throw error;
    defects.add(error.code === "TRUNCATED" ? unended : `${error.message} No pixels are missing.`);
  }
  for (const defect of defects) context.warn(defect);
}
