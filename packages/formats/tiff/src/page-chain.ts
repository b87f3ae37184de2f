import { corrupt, isDamage, overLimit } from "@gil-ts/codec";
import { locateEntries } from "./directory.js";
import { TYPES } from "./field-types.js";
import type { TiffFile } from "./file.js";

/** The offset of each page's directory. A chain that breaks after the wanted page only gives a warning. */
export async function findPages(file: TiffFile): Promise<number[]> {
  const { context, wordBytes } = file;
  const { maxPages } = context.limits;
  const offsets = new Set<number>();
  // The header is two words long, and the second is the first link.
  let offset = await file.unsignedAt(wordBytes, wordBytes);
  if (offset === 0) throw corrupt("The file has no pages.");
  while (offset !== 0) {
    try {
      if (offsets.has(offset)) throw corrupt("The chain of pages runs in a loop.");
      const { start, end } = await locateEntries(file, offset);
      // A link that was never filled in points at any bytes, and those seldom start with a known type of field.
      if (start === end || (offsets.size > 0 && !TYPES[await file.unsignedAt(start + 2, 2)])) {
        throw corrupt(`There is no directory where page ${offsets.size} should be.`);
      }
      if (offsets.size >= maxPages) throw overLimit(`The file has ${maxPages + 1} pages or more`, "maxPages", maxPages);
      offsets.add(offset);
      offset = await file.unsignedAt(end, wordBytes);
    } catch (error) {
      if (!isDamage(error) || offsets.size <= context.page) throw error;
      context.warn(`The chain of pages breaks after page ${offsets.size - 1}.`);
      break;
    }
    await context.pause();
  }
  return [...offsets];
}
