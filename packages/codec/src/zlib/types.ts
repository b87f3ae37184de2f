export type Parts = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface InflateOptions {
  /** The data has no zlib header or checksum. */
  readonly raw?: boolean;
}

export interface DeflateOptions {
  /** From 0, which only stores, to 9. Default 6. */
  readonly level?: number;
}
