import {
  concatBytes,
  corrupt,
  dataViewOf,
  type ForwardReader,
  isDamage,
  latin1Bytes,
  latin1Text,
  truncated,
  unsupported,
} from "@gil-ts/codec";
import { crc32, inflate } from "@gil-ts/codec/zlib";
import type { ReadContext } from "@gil-ts/core";

/** The largest length, width or height that PNG allows. */
export const MAX_INTEGER = 2 ** 31 - 1;
export const IHDR_BYTES = 13;
export const TEXT_CHUNKS = ["tEXt", "zTXt", "iTXt"];

/** What precedes a chunk's data. */
export interface Chunk {
  readonly type: string;
  readonly length: number;
}

const isCritical = ({ type }: Chunk) => /^[A-Z]/.test(type);

export const failsChecksum = (type: string) => corrupt(`The ${type} chunk fails its checksum.`);

/** More than ordinary files have, not counting those with pixels. */
const FREE_CHUNKS = 64;
const CHUNK_COST = 512;

/** Counts a run of chunks without pixels as metadata, so that a limit ends an endless one. */
export function chunkCounter(context: ReadContext): (chunk: Chunk) => void {
  let count = 0;
  return ({ type, length }) => {
    // An animation has a control chunk for each frame, which the frame's data pays for.
    if (length > 0 && (type === "IDAT" || type === "fdAT")) count = Math.max(0, count - 1);
    else if (++count > FREE_CHUNKS) context.countMetadata(CHUNK_COST);
  };
}

export async function readChunkStart(input: ForwardReader): Promise<Chunk> {
  const bytes = await input.take(8);
  const chunk = { length: dataViewOf(bytes).getUint32(0), type: latin1Text(bytes.subarray(4)) };
  if (/^[A-Za-z]{4}$/.test(chunk.type) && chunk.length <= MAX_INTEGER) return chunk;
  throw corrupt(`There is no valid chunk at byte ${input.position - 8}.`);
}

/**
 * Hands `use` the data in pieces that it must not keep, so a false length allocates nothing. Says whether the checksum
 * holds: if not, a critical chunk throws and any other warns.
 */
async function readChunkPieces(
  input: ForwardReader,
  chunk: Chunk,
  context: ReadContext,
  use: (piece: Uint8Array) => void,
): Promise<boolean> {
  let crc = crc32(latin1Bytes(chunk.type));
  for (let left = chunk.length; left > 0; ) {
    if (!(await input.fill())) throw truncated();
    const piece = input.buffered.subarray(0, left);
    crc = crc32(piece, crc);
    use(piece);
    input.advance(piece.length);
    left -= piece.length;
    if (left > 0) await context.pause();
  }
  await context.pause();
  if ((await input.takeView(4)).getUint32(0) === crc) return true;
  if (isCritical(chunk)) throw failsChecksum(chunk.type);
  context.warn(`The ${chunk.type} chunk fails its checksum, and was ignored.`);
  return false;
}

/** The data of a chunk of metadata, or undefined if it fails its checksum. */
export async function readChunk(
  input: ForwardReader,
  chunk: Chunk,
  context: ReadContext,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const pieces: Uint8Array[] = [];
  const sound = await readChunkPieces(input, chunk, context, (piece) => {
    context.countMetadata(piece.length);
    pieces.push(piece.slice());
  });
  return sound ? concatBytes(pieces) : undefined;
}

/** What a zlib stream in a chunk holds, or undefined if it is broken. It stops as soon as it passes the limit. */
export async function inflateMetadata(data: Uint8Array, context: ReadContext): Promise<Uint8Array | undefined> {
  const pieces: Uint8Array[] = [];
  try {
    for await (const piece of inflate([data], { whole: true })) {
      context.countMetadata(piece.length);
      pieces.push(piece);
      await context.pause();
    }
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
  return concatBytes(pieces);
}

/** Passes over a chunk that the caller has no use for, which only an ancillary one allows. */
export async function skipChunk(input: ForwardReader, chunk: Chunk, context: ReadContext): Promise<void> {
  if (chunk.type === "CgBI") throw unsupported("This is Apple's CgBI variant of PNG. Export it as a standard PNG.");
  await readChunkPieces(input, chunk, context, () => {});
  if (!isCritical(chunk)) return;
  if (/^(IHDR|PLTE|IDAT|IEND)$/.test(chunk.type)) throw corrupt(`The ${chunk.type} chunk is out of place.`);
  throw unsupported(`The file needs the chunk ${chunk.type}, which is not part of standard PNG.`);
}

/** The numbers in a chunk's data, or none unless there are exactly `count`. */
export function uint32sOf(data: Uint8Array | undefined, count: number): number[] {
  if (data?.length !== 4 * count) return [];
  return Array.from({ length: count }, (_, index) => dataViewOf(data).getUint32(4 * index));
}

export function uint32Bytes(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

export function chunkBytes(type: string, ...data: Uint8Array[]): Uint8Array {
  const body = concatBytes([latin1Bytes(type), ...data]);
  return concatBytes([uint32Bytes(body.length - 4), body, uint32Bytes(crc32(body))]);
}
