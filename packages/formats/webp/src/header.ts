import { ByteReader, corrupt, dataViewOf, seekable, truncated } from "@gil-ts/codec";
import type { InputDevice, Metadata, Point, ReadContext, Size } from "@gil-ts/core";
import { BITSTREAM_HEADER_BYTES, bitstreamHeader, isBitstream } from "./bitstream.js";
import {
  CHUNK_HEADER_BYTES,
  type ChunkHeader,
  FILE_HEADER_BYTES,
  HAS_ALPHA,
  readChunkHeader,
  uint24,
  VP8X_BYTES,
} from "./container.js";
import { fileFormat } from "./format.js";
import { MetadataChunks } from "./metadata.js";

export interface WebpDetails {
  readonly lossless: boolean;
  readonly animated: boolean;
}

export interface WebpHeader extends Size {
  readonly alpha: boolean;
  readonly metadata: Metadata;
  readonly details: WebpDetails;
  /** The part of the canvas that the pixels cover. Only an animation's can be less than all. */
  readonly frame: Point & Size;
  /** The first chunk of pixels. `input` is at its data. */
  readonly first: ChunkHeader;
  readonly input: ByteReader;
  readonly minimumFileBytes: number;
}

const ANMF_HEADER_BYTES = 16;

const sizeAt = (bytes: Uint8Array, at: number): Size => ({
  width: uint24(bytes, at) + 1,
  height: uint24(bytes, at + 3) + 1,
});

export async function readHeader(device: InputDevice, context: ReadContext): Promise<WebpHeader> {
  let input = new ByteReader(device);
  const start = await input.take(FILE_HEADER_BYTES);
  if (!fileFormat.detect(start)) throw corrupt("The file does not start as a WebP file does.");
  const fileBytes = CHUNK_HEADER_BYTES + dataViewOf(start).getUint32(4, true);
  let flags = 0;
  let canvas: Size | undefined;
  let frame: (Point & Size) | undefined;
  const found = new MetadataChunks(context);

  let chunk = await readChunkHeader(input, context);
  while (!isBitstream(chunk.type) && chunk.type !== "ALPH") {
    let next = chunk.end;
    if (chunk.type === "VP8X" && !canvas) {
      if (chunk.size < VP8X_BYTES) throw corrupt("The VP8X chunk is too short.");
      const bytes = await input.take(VP8X_BYTES);
      flags = bytes[0];
      canvas = sizeAt(bytes, 4);
    } else if (chunk.type === "ANMF") {
      if (frame || chunk.size < ANMF_HEADER_BYTES) throw corrupt("The first frame has no pixels.");
      const bytes = await input.take(ANMF_HEADER_BYTES);
      frame = { x: 2 * uint24(bytes, 0), y: 2 * uint24(bytes, 3), ...sizeAt(bytes, 6) };
      // A frame's own chunks are inside it.
      next = input.position;
    } else if (!(await found.read(input, chunk))) throw truncated();
    if (next >= fileBytes) throw corrupt("The file has no pixels.");
    await input.seek(next);
    await context.pause();
    chunk = await readChunkHeader(input, context);
  }

  const peeked = Math.min(chunk.size, BITSTREAM_HEADER_BYTES);
  if (!(await input.fill(peeked))) throw truncated();
  const bitstream = isBitstream(chunk.type)
    ? bitstreamHeader(chunk.type, input.buffered.subarray(0, peeked))
    : undefined;
  const size = canvas ?? bitstream;
  if (!size) throw corrupt("The file has an ALPH chunk, but no VP8X chunk before it.");
  const { width, height } = size;
  const details = { lossless: chunk.type === "VP8L", animated: frame !== undefined };
  frame ??= { x: 0, y: 0, width, height };
  if (frame.x + frame.width > width || frame.y + frame.height > height)
    throw corrupt("The first frame lies outside the canvas.");
  if (bitstream) checkFrameSize(frame, bitstream);
  const uncovered = frame.width < width || frame.height < height;
  const alpha = (flags & HAS_ALPHA) !== 0 || chunk.type === "ALPH" || bitstream?.alpha || uncovered;
  const minimumFileBytes = input.position + chunk.size;

  if (found.lacks(flags)) {
    const before = input.position;
    input = await seekable(input, context);
    const data = input.position;
    chunk = { ...chunk, end: chunk.end + data - before };
    await found.search(input, chunk.end, fileBytes + data - before, flags);
    await input.seek(data);
  }
  return { width, height, alpha, metadata: found.toMetadata(), details, frame, first: chunk, input, minimumFileBytes };
}

/** The limits were checked against the container's size, so libwebp must not be shown another. */
export function checkFrameSize(frame: Size, { width, height }: Size): void {
  if (width !== frame.width || height !== frame.height)
    throw corrupt(`The header says ${frame.width}×${frame.height}, but the pixels are ${width}×${height}.`);
}
