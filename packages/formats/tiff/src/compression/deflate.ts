import { inflate, inflateSmall } from "@gil-ts/codec/zlib";
import { chunkBytes } from "../chunk-size.js";
import type { Decompressor } from "../decompressor.js";
import type { Page } from "../page.js";

/** What an inflater holds itself, and the most that it runs ahead of its reader. */
const [STATE_BYTES, AHEAD_BYTES] = [320 * 1024, 2 ** 20];
/** Up to this size, setting up a stream on another thread costs more than inflating does. */
const SMALL_BYTES = 256 * 1024;

/** Adobe's TIFF Technical Note 2: each strip or tile is a zlib stream. */
export function deflateDecompressor({ file: { context }, layout }: Page): Decompressor {
  // Writers pad the last strip or tile to its full size, but a stream that goes on far past that is not worth following.
  const fullBytes = chunkBytes(layout, layout.chunk.height);
  const mostSurplus = fullBytes + AHEAD_BYTES;
  const small = fullBytes <= SMALL_BYTES;
  return {
    concurrent: !small,
    async *decompress(stored, { bytes }) {
      const whole =
        small && (await stored.refill(0)) && inflateSmall(stored.bytes.subarray(0, stored.length), fullBytes);
      if (whole) return yield whole;

      const memory = STATE_BYTES + Math.min(bytes, AHEAD_BYTES);
      context.reserve(memory);
      try {
        // The last piece that is wanted waits for the checksum, since nobody would ask for what follows it.
        let last: Uint8Array | undefined;
        let made = 0;
        for await (const piece of inflate(stored.parts())) {
          made += piece.length;
          if (made < bytes) yield piece;
          else last ??= piece;
          if (made - bytes > mostSurplus) break;
          await context.pause();
        }
        if (last) yield last;
      } finally {
        context.release(memory);
      }
    },
  };
}
