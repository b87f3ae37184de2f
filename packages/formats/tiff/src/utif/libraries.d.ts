// Neither library ships types. Most of what we use of utif is private to it, so package.json pins its exact version.
declare module "utif" {
  type Bytes = Uint8Array;
  type RunDecoder = (from: Bytes, offset: number, length: number, into: Bytes, at: number) => void;
  type FaxDecoder = (
    from: Bytes,
    offset: number,
    length: number,
    into: Bytes,
    at: number,
    width: number,
    fillOrder: 1,
  ) => void;

  interface JpegDecoder {
    parse(jpeg: Bytes): void;
    /** The components, interleaved, with subsampled ones repeated and no colour conversion. */
    L(width: number, height: number): Uint8ClampedArray;
  }

  const UTIF: {
    /** A big-endian header and directories, of at most 20,000 bytes. A key is "t" and the tag. */
    encode(directories: Record<string, readonly number[]>[]): ArrayBuffer;
    /** The type that `encode` gives each tag. */
    ttypes: Record<number, number>;
    JpegDecoder: new () => JpegDecoder;
    decode: {
      _decodePackBits: RunDecoder;
      _decodeThunder: RunDecoder;
      _decodeLZW(from: Bytes, offset: number, into: Bytes, at: number): void;
      _lzwTab?: [starts: Uint32Array, lengths: Uint16Array, strings: Bytes];
      _decodeG3: FaxDecoder & { allow2D?: boolean | null };
      _decodeG4: FaxDecoder;
      /** `changes` holds pairs of a column and the colour that starts there. */
      _findDiff(changes: number[], from: number, color: number): number | undefined;
      _addNtimes(row: number[], count: number, color: number): void;
      _writeBits(row: number[], into: Bytes, bit: number): void;
    };
  };
  export default UTIF;
}

declare module "pako" {
  interface Inflate {
    onData(part: Uint8Array): void;
    onEnd(status: number): void;
    push(bytes: Uint8Array, last: boolean): boolean;
  }
  const pako: { Inflate: new (options: { chunkSize: number; windowBits: number }) => Inflate };
  export default pako;
}
