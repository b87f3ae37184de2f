import { isDamage } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import type { Decompressor } from "../decompressor.js";

/** A scheme that only knows whole strips and tiles. */
export interface WholeDecompressor extends Pick<Decompressor, "locate"> {
  /** Decodes the first `rows` rows of a strip or tile over the zeros of `into`. Throws if it cannot fill them. */
  decompress(stored: Uint8Array, into: Uint8Array, rows: number): void;
}

/** Gives each strip or tile as one piece. */
export function wholeChunks(context: ReadContext, { decompress, locate }: WholeDecompressor): Decompressor {
  return {
    locate,
    async *decompress(stored, { rows, bytes }) {
      const all = await stored.whole();
      const into = context.allocate(bytes);
      try {
        try {
          decompress(all, into, rows);
        } catch (error) {
          if (!isDamage(error)) throw error;
          // There is no telling how far it got, so a caller who accepts damage gets all that is there.
          context.lostPixels(stored.blame(error));
        }
        yield into;
      } finally {
        context.release(bytes);
      }
    },
  };
}
