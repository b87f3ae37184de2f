import type { ByteReader } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { CARRIAGE_RETURN, fileFormat, HASH, isSpace, LINE_FEED } from "./format.js";

/** Only this much is looked at, so that endless white space cannot hold a reader up. */
const LOOKAHEAD_BYTES = 4096;

export type Trailer = "nothing" | "images" | "strayBytes";

/** Says what follows the last row, apart from white space and comments, and reports further images as left out. */
export async function readTrailer(input: ByteReader, context: ReadContext): Promise<Trailer> {
  await input.fill(LOOKAHEAD_BYTES);
  const rest = input.buffered.subarray(0, LOOKAHEAD_BYTES);
  let inComment = false;
  const next = rest.findIndex((byte) => {
    inComment = inComment ? byte !== LINE_FEED && byte !== CARRIAGE_RETURN : byte === HASH;
    return !inComment && !isSpace(byte);
  });
  if (next < 0) return "nothing";
  if (!fileFormat.detect(rest.subarray(next))) return "strayBytes";
  context.omit("The file holds more images, and only the first was read.", "content");
  return "images";
}
