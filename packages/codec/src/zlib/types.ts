export type Parts = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface InflateOptions {
  /** A stream that stops before its end throws TRUNCATED, after its last piece. */
  readonly whole?: boolean;
}

export interface DeflateOptions {
  /** From 0, which only stores, to 9. Default 6. */
  readonly level?: number;
}

export interface BandOptions extends DeflateOptions {
  /** The bytes just before the band, which it may refer to. */
  readonly dictionary: Uint8Array | undefined;
  /** The last band ends the stream. Any other ends on a byte boundary, so that the next can follow it. */
  readonly last: boolean;
}
