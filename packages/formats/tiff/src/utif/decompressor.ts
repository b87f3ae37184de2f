import { corrupt, unsupported } from "@gil-ts/codec";
import { chunkBytes } from "../chunk-size.js";
import { type Decompressor, endsEarly } from "../decompressor.js";
import type { Page } from "../page.js";
import { inflate } from "./deflate.js";
import { faxDecompressor } from "./fax.js";
import { jpegDecompressor } from "./jpeg.js";
import { lzwDecompressor } from "./lzw.js";
import { oldJpegDecompressor } from "./old-jpeg.js";
import { decodeThunderScan, unpackBits } from "./runs.js";
import { type WholeDecompressor, wholeChunks } from "./whole.js";

function copy(stored: Uint8Array, into: Uint8Array): void {
  into.set(stored.subarray(0, into.length));
  if (stored.length < into.length) throw endsEarly();
}

async function choose(page: Page): Promise<WholeDecompressor> {
  const { layout, file, colors } = page;
  const { compression, compressionCode, chunk } = layout;
  const fullBytes = Math.max(...colors.sources.map((plane) => chunkBytes(layout, chunk.height, plane)));
  switch (compression) {
    case "none":
      return { decompress: copy };
    case "packbits":
      return { decompress: unpackBits };
    case "deflate":
      return { decompress: (stored, into) => inflate(stored, into, fullBytes) };
    case "lzw":
      return lzwDecompressor(file.context, fullBytes);
    case "ccitt-g3":
    case "ccitt-g4":
      return faxDecompressor(page);
    case "jpeg":
      return jpegDecompressor(page);
    case "old-jpeg":
      return oldJpegDecompressor(page);
    case "thunderscan":
      if (layout.depth !== 4 || layout.samplesPerPixel !== 1) throw corrupt("ThunderScan must have 4-bit pixels.");
      return { decompress: (stored, into) => decodeThunderScan(stored, into, chunk.width) };
    default:
      throw unsupported(
        `utif cannot decode compression ${compressionCode} (${compression}). Save it with LZW or Deflate.`,
      );
  }
}

/**
 * utif's `decodeImage` misreads planes, most tiles, several predictors and any strip as long as the image, and it logs.
 * So only its decompressors are used, on one strip or tile at a time.
 */
export async function utifDecompressor(page: Page): Promise<Decompressor> {
  return wholeChunks(page.file.context, await choose(page));
}
