import { corrupt } from "@gil-ts/codec";
import type { Extent } from "./chunk-table.js";
import type { StoredBytes } from "./stored-bytes.js";

/** The part of a strip or tile that lies inside the image, once decompressed. */
export interface Wanted {
  readonly plane: number;
  readonly rows: number;
  readonly bytes: number;
}

/** Pieces of any length, each valid until the next is asked for. */
export type Pieces = AsyncGenerator<Uint8Array, void>;

/** One compression scheme, set up for one page. Several of its strips or tiles can be under way at a time. */
export interface Decompressor {
  /**
   * What a strip or tile holds. The caller stops asking once it has what it wants, so there may be more than that, and
   * it reports an early end. At damage, this gives what came before and then throws.
   */
  decompress(stored: StoredBytes, wanted: Wanted): Pieces;
  /** The stored bytes are the decompressed ones, so rows can be skipped unread. */
  readonly verbatim?: boolean;
  /** The work is done on other threads, so it pays to start several strips or tiles at once. */
  readonly concurrent?: boolean;
  /** For a scheme whose offsets and byte counts cannot be trusted: what to fetch instead. */
  locate?(listed: Extent): Extent;
  /** Called once no strip or tile is under way any more. */
  close?(): void;
}

/** About how long a piece should be: it stays in the processor's cache, and takes well under a millisecond. */
export const PIECE_BYTES = 64 * 1024;

export const endsEarly = () => corrupt("A strip or tile ends before its last row.");
