import { type ForwardReader, isDamage } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { filteredBytes, type PngHeader } from "../header.js";
import { ImageData } from "../image-data.js";

/**
 * The filtered rows, in pieces. They fall short only if the file does and the caller accepts a partial image.
 *
 * pngjs cannot be left to inflate them: it takes uninitialised memory for the rows that a short stream lacks, and sets
 * no limit on the data of an interlaced file.
 */
export async function readImageData(
  input: ForwardReader,
  header: PngHeader,
  context: ReadContext,
): Promise<Uint8Array[]> {
  const data = new ImageData(input, header, context);
  const pieces: Uint8Array[] = [];
  try {
    let missing = filteredBytes(header);
    while (missing > 0) {
      const piece = await data.next();
      pieces.push(piece.subarray(0, missing));
      missing -= piece.length;
    }
    await data.finish(missing < 0);
  } catch (error) {
    if (!isDamage(error)) throw error;
    context.lostPixels(error);
  } finally {
    await data.close();
  }
  return pieces;
}
