import { ByteReader, corrupt, dataViewOf, seekable, truncated } from "@gil-ts/codec";
import type { InputDevice, Metadata, ReadContext, Size } from "@gil-ts/core";
import { ANIM_BYTES, loopCountOf } from "./animation-chunks.js";
import { checkFrameSize, isBitstream, peekBitstreamHeader } from "./bitstream.js";
import { covers } from "./canvas.js";
import {
  CHUNK_HEADER_BYTES,
  type ChunkHeader,
  FILE_HEADER_BYTES,
  HAS_ALPHA,
  readChunkHeader,
  sizeAt,
  VP8X_BYTES,
} from "./container.js";
import { fileFormat } from "./format.js";
import { readFrame } from "./frames.js";
import { MetadataChunks } from "./metadata.js";

export interface WebpDetails {
  readonly lossless: boolean;
  readonly animated: boolean;
}

export interface Animation {
  /** The first ANMF chunk. */
  readonly firstFrame: ChunkHeader;
  /** The position at which the RIFF header says that the file ends. */
  readonly end: number;
  readonly loopCount: number;
  /** The bytes of the file that are held in memory because its device cannot seek. */
  readonly bufferedBytes: number;
}

export interface WebpHeader extends Size {
  /** Whether the first page is rgba8 rather than rgb8. */
  readonly alpha: boolean;
  readonly metadata: Metadata;
  /** The first chunk of pixels. */
  readonly first: ChunkHeader;
  readonly animation?: Animation;
  /** The reader to which the chunks' positions refer. For an animation, it can seek. */
  readonly input: ByteReader;
  readonly minimumFileBytes: number;
}

export async function readHeader(device: InputDevice, context: ReadContext): Promise<WebpHeader> {
  let input = new ByteReader(device);
  const start = await input.take(FILE_HEADER_BYTES);
  if (!fileFormat.detect(start)) throw corrupt("The file does not start as a WebP file does.");
  const fileBytes = CHUNK_HEADER_BYTES + dataViewOf(start).getUint32(4, true);
  let flags = 0;
  let loopCount = 0;
  let canvas: Size | undefined;
  const found = new MetadataChunks(context);

  let chunk = await readChunkHeader(input, context);
  while (!isBitstream(chunk.type) && chunk.type !== "ALPH" && chunk.type !== "ANMF") {
    if (chunk.type === "VP8X" && !canvas) {
      if (chunk.size < VP8X_BYTES) throw corrupt("The VP8X chunk is too short.");
      const bytes = await input.take(VP8X_BYTES);
      flags = bytes[0];
      canvas = sizeAt(bytes, 4);
    } else if (chunk.type === "ANIM" && chunk.size >= ANIM_BYTES) {
      loopCount = loopCountOf(await input.take(ANIM_BYTES));
    } else if (!(await found.read(input, chunk))) throw truncated();
    if (chunk.end >= fileBytes) throw corrupt("The file has no pixels.");
    await input.seek(chunk.end);
    await context.pause();
    chunk = await readChunkHeader(input, context);
  }

  const bitstream = isBitstream(chunk.type) ? await peekBitstreamHeader(input, chunk) : undefined;
  const size = canvas ?? bitstream;
  if (!size) throw corrupt(`The file has an ${chunk.type} chunk, but no VP8X chunk before it.`);
  if (bitstream) checkFrameSize(size, bitstream);

  const animated = chunk.type === "ANMF";
  if (animated || found.lacks(flags)) input = await seekable(input, context);
  // A copy in memory starts at this chunk's data, and counts its positions from there.
  const dropped = chunk.start - input.position;
  chunk = { ...chunk, start: chunk.start - dropped, end: chunk.end - dropped };
  const end = fileBytes - dropped;
  const frame = animated ? await readFrame(input, chunk, size, context) : undefined;
  if (found.lacks(flags)) await found.search(input, chunk.end, end, flags);

  const first = frame?.first ?? chunk;
  const ownAlpha = frame ? frame.alpha || !covers(frame, size) : first.type === "ALPH" || !!bitstream?.alpha;
  const bufferedBytes = input.device === device ? 0 : (input.device.size ?? 0);
  return {
    width: size.width,
    height: size.height,
    alpha: (flags & HAS_ALPHA) !== 0 || ownAlpha,
    metadata: found.toMetadata(),
    first,
    ...(animated && { animation: { firstFrame: chunk, end, loopCount, bufferedBytes } }),
    input,
    minimumFileBytes: dropped + first.start + first.size,
  };
}
