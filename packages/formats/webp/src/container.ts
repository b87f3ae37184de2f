// The RIFF container of RFC 9649, section 2.
import { type ByteReader, concatBytes, dataViewOf, latin1Bytes, latin1Text } from "@gil-ts/codec";
import type { ReadContext, Size } from "@gil-ts/core";

export const FILE_HEADER_BYTES = 12;
export const CHUNK_HEADER_BYTES = 8;
export const VP8X_BYTES = 10;
export const MAX_FILE_BYTES = 2 ** 32 - 2;

/** The flags of the VP8X chunk. */
export const HAS_ICC = 0x20;
export const HAS_ALPHA = 0x10;
export const HAS_EXIF = 0x08;
export const HAS_XMP = 0x04;
export const HAS_ANIMATION = 0x02;

/** Where a VP8L bitstream says that it uses alpha. */
export const VP8L_ALPHA = { byte: 4, bit: 0x10 };

/** A chunk in a file that is being read. */
export interface ChunkHeader {
  readonly type: string;
  readonly size: number;
  /** Where its data starts. */
  readonly start: number;
  /** Where the next chunk starts. */
  readonly end: number;
}

/** A chunk in memory. */
export type Chunk = readonly [type: string, data: Uint8Array];

const padded = (size: number) => size + (size % 2);

export const uint24 = (bytes: Uint8Array, at: number) => bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);

export const uint24Bytes = (value: number) => [0, 8, 16].map((shift) => (value >> shift) & 0xff);

/** A width and a height, each stored as one less in 24 bits. */
export const sizeAt = (bytes: Uint8Array, at: number): Size => ({
  width: uint24(bytes, at) + 1,
  height: uint24(bytes, at + 3) + 1,
});

/** Each chunk counts this much as metadata, so that a run of empty ones comes to an end. */
const CHUNK_COST = 128;

export const countChunk = (context: ReadContext) => context.countMetadata(CHUNK_COST);

export async function readChunkHeader(input: ByteReader, context: ReadContext): Promise<ChunkHeader> {
  countChunk(context);
  return takeChunkHeader(input);
}

/** Reads a chunk's header, and leaves it to the caller to bound the number of chunks. */
export async function takeChunkHeader(input: ByteReader): Promise<ChunkHeader> {
  const bytes = await input.take(CHUNK_HEADER_BYTES);
  const size = dataViewOf(bytes).getUint32(4, true);
  return { type: latin1Text(bytes.subarray(0, 4)), size, start: input.position, end: input.position + padded(size) };
}

/** The chunks of a file that is known to be sound. */
export function* chunksOf(file: Uint8Array): Generator<Chunk> {
  for (let at = FILE_HEADER_BYTES; at < file.length; ) {
    const [start, size] = [at + CHUNK_HEADER_BYTES, dataViewOf(file).getUint32(at + 4, true)];
    yield [latin1Text(file.subarray(at, at + 4)), file.subarray(start, start + size)];
    at = start + padded(size);
  }
}

export function vp8xChunk(flags: number, { width, height }: Size): Chunk {
  return ["VP8X", Uint8Array.of(flags, 0, 0, 0, ...uint24Bytes(width - 1), ...uint24Bytes(height - 1))];
}

function chunkHeaderBytes(type: string, size: number): Uint8Array {
  const bytes = latin1Bytes(type.padEnd(CHUNK_HEADER_BYTES));
  dataViewOf(bytes).setUint32(4, size, true);
  return bytes;
}

/** A chunk's header, data and padding. */
export const chunkParts = ([type, data]: Chunk): Uint8Array[] => [
  chunkHeaderBytes(type, data.length),
  data,
  new Uint8Array(data.length % 2),
];

export const fileHeaderBytes = (fileBytes: number): Uint8Array =>
  concatBytes([chunkHeaderBytes("RIFF", fileBytes - CHUNK_HEADER_BYTES), latin1Bytes("WEBP")]);

export function fileOf(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  const parts = chunks.flatMap(chunkParts);
  return concatBytes([fileHeaderBytes(parts.reduce((sum, part) => sum + part.length, FILE_HEADER_BYTES)), ...parts]);
}
