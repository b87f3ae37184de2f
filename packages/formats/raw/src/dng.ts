import { corrupt, hasBytes, truncated, unsupported } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { DNG_VERSION, firstDirectory } from "./directory.js";

const LOSSLESS_JPEG = 7;
const DEFLATE = 8;
const START_OF_IMAGE = [0xff, 0xd8];

/** Finds what LibRaw misreports in a DNG: it calls Deflate damage, and silently leaves tiles that it misses black. */
export function checkDng(file: Uint8Array, context: ReadContext): void {
  const first = firstDirectory(file);
  if (!first?.has(DNG_VERSION)) return;
  const main = [first, ...first.children].find((each) => each.holdsSensorData && each.holdsMainImage);
  if (main?.compression === DEFLATE) throw unsupported("This build of LibRaw cannot read a DNG that uses Deflate.");
  if (main?.compression !== LOSSLESS_JPEG) return;
  for (const offset of main.dataOffsets()) {
    if (hasBytes(file, START_OF_IMAGE, offset)) continue;
    context.lostPixels(offset + 2 > file.length ? truncated() : corrupt("A tile of the DNG is damaged."));
    return;
  }
}
