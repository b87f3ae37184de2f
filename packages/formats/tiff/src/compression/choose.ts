import { unsupported } from "@gil-ts/codec";
import { chunkSamples } from "../chunk-size.js";
import type { Decompressor } from "../decompressor.js";
import { faxDecompressor } from "../fax/decompressor.js";
import type { Page } from "../page.js";
import { deflateDecompressor } from "./deflate.js";
import { jpegDecompressor } from "./jpeg.js";
import { lzwDecompressor } from "./lzw.js";
import { packBitsDecompressor } from "./packbits.js";

/** The decompressors of the default backend. */
export async function chooseDecompressor(page: Page): Promise<Decompressor> {
  const { compression, compressionCode } = page.layout;
  switch (compression) {
    case "none":
      return { verbatim: true, decompress: (stored) => stored.parts() };
    case "packbits":
      return packBitsDecompressor(page.file.context);
    case "lzw":
      return lzwDecompressor(page.file.context);
    case "deflate":
      return deflateDecompressor(page);
    case "ccitt-rle":
    case "ccitt-g3":
    case "ccitt-g4":
      return faxDecompressor(page);
    case "jpeg":
      // Gray with alpha, and more than four samples, are rare enough to leave to utif.
      if ([1, 3, 4].includes(chunkSamples(page.layout))) return jpegDecompressor(page);
      return (await import("../utif/decompressor.js")).utifDecompressor(page);
    case "old-jpeg":
    case "thunderscan":
      return (await import("../utif/decompressor.js")).utifDecompressor(page);
    case "zstd":
      return (await import("./zstd/decompressor.js")).zstdDecompressor(page.file.context);
    case "lzma":
      return (await import("./lzma/decompressor.js")).lzmaDecompressor(page.file.context);
    case "lerc":
      return (await import("./lerc/decompressor.js")).lercDecompressor(page);
    case "webp":
      return (await import("./webp.js")).webpDecompressor(page);
    case "sgilog":
    case "sgilog24":
      return (await import("./logluv/decompressor.js")).logLuvDecompressor(page);
    default:
      throw unsupported(
        `Compression ${compressionCode} (${compression}) is not supported. Save the file with LZW or Deflate.`,
      );
  }
}
