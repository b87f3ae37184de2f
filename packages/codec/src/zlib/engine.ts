// Stands in for engine.node.ts outside Node.
import { Deflate, type DeflateOptions as FflateOptions, Inflate } from "fflate";
import { concatBytes, dataViewOf } from "../bytes.js";
import { adler32 } from "./checksums.js";
import { framed, isHeader } from "./frame.js";
import type { BandOptions, DeflateOptions, InflateOptions, Parts } from "./types.js";

export { crc32 } from "./checksums.js";

/** fflate inflates all that it is given at once, and deflate expands up to 1032 times. */
const SLICE_BYTES = 4 * 1024;
const HEADER_BYTES = 2;
const CHECKSUM_BYTES = 4;

/** A band is deflated on the caller's thread, which it must not hold for long. */
export const BAND_BYTES = 128 * 1024;
export const BANDS_AT_ONCE = 1;

/** fflate's own fields: whether the last block has begun, its table until it ends, the bits used, and the input left. */
interface InflateState {
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
  readonly p: Uint8Array;
}

/** The input after the last block, once that has ended. */
function afterLastBlock(stream: Inflate): Uint8Array | undefined {
  // fflate has no public way to tell, and would hoard whatever follows. The tests fail if these fields change.
  const { s: state, p: input } = stream as unknown as InflateState;
  return state.f && !state.l ? input.subarray(Math.ceil(state.p / 8)) : undefined;
}

/** Returns false if the stream has to be whole, and is not. */
export async function* inflate(
  parts: Parts,
  { whole }: InflateOptions,
  onError: (cause: unknown) => never,
): AsyncGenerator<Uint8Array, boolean> {
  const ready: Uint8Array[] = [];
  let checksum = 1;
  const header: number[] = [];
  // `Unzlib` would bring preset dictionaries to every bundle, and still leave the checksum to us.
  const stream = new Inflate((chunk) => {
    if (chunk.length > 0) ready.push(chunk);
    checksum = adler32(chunk, checksum);
  });
  for await (const part of parts) {
    let at = 0;
    while (header.length < HEADER_BYTES && at < part.length) header.push(part[at++]);
    if (header.length === HEADER_BYTES && !isHeader(header)) onError(new Error("incorrect header check"));
    for (; at < part.length; at += SLICE_BYTES) {
      try {
        stream.push(new Uint8Array(part.subarray(at, at + SLICE_BYTES)));
      } catch (cause) {
        onError(cause);
      }
      yield* ready.splice(0);
      const rest = afterLastBlock(stream);
      if (!rest || rest.length < CHECKSUM_BYTES) continue;
      if (dataViewOf(rest).getUint32(0) !== checksum) onError(new Error("incorrect data check"));
      return true;
    }
  }
  return !whole;
}

/** A stream needs no other thread here, and so no shortcut. */
export const inflateSmall = (_stream: Uint8Array, _mostBytes: number): Uint8Array | undefined => undefined;

/** It deflates one band, because fflate's `zlibSync` would add a second way to frame a stream to every bundle. */
export async function deflateBytes(bytes: Uint8Array, { level }: DeflateOptions): Promise<Uint8Array> {
  return framed(await deflateBand(bytes, { level, dictionary: undefined, last: true }), true, adler32(bytes));
}

export async function deflateBand(
  bytes: Uint8Array,
  { level = 6, dictionary, last }: BandOptions,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  // Left to itself, a stream clears a hash table many times the size of the band.
  const options = { level: level as FflateOptions["level"], dictionary, mem: 4 } as const;
  const stream = new Deflate(options, (chunk) => void chunks.push(chunk));
  stream.push(bytes, last);
  if (!last) stream.flush(true);
  return concatBytes(chunks);
}
