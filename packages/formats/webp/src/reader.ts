import { corrupt, truncated, wholeImageReader } from "@gil-ts/codec";
import {
  copyPixels,
  createBand,
  type InputDevice,
  imageBytes,
  interleavedView,
  type ReadContext,
  type Reader,
  rgb8,
  rgba8,
} from "@gil-ts/core";
import { decode } from "#libwebp";
import { bitstreamHeader, isBitstream } from "./bitstream.js";
import { type Chunk, type ChunkHeader, fileOf, HAS_ALPHA, readChunkHeader, vp8xChunk } from "./container.js";
import { checkFrameSize, readHeader, type WebpDetails, type WebpHeader } from "./header.js";

/** libwebp's RGBA, our copy of it, and the words that the lossless decoder works on. */
const BYTES_PER_PIXEL = 12;

/** The first frame as a file of its own, so that libwebp sees nothing that we have not checked. */
async function readFrame({ input, first, frame }: WebpHeader, context: ReadContext): Promise<Uint8Array<ArrayBuffer>> {
  async function read({ type, size }: ChunkHeader): Promise<Chunk> {
    if (input.position + size > (input.device.size ?? Infinity)) throw truncated();
    // It is copied twice more: into the new file, and into libwebp's memory.
    context.reserve(2 * size);
    const data = context.allocate(size);
    await input.read(data);
    return [type, data];
  }

  const alpha = first.type === "ALPH" ? [vp8xChunk(HAS_ALPHA, frame), await read(first)] : [];
  let chunk = first;
  while (!isBitstream(chunk.type)) {
    await input.seek(chunk.end);
    await context.pause();
    chunk = await readChunkHeader(input, context);
  }
  const bitstream = await read(chunk);
  checkFrameSize(frame, bitstreamHeader(...bitstream));
  return fileOf([...alpha, bitstream]);
}

export async function openWebpReader(device: InputDevice, context: ReadContext): Promise<Reader<WebpDetails>> {
  const header = await readHeader(device, context);
  const { width, height, alpha, frame, metadata, details, minimumFileBytes } = header;
  const pixelFormat = alpha ? rgba8 : rgb8;

  return wholeImageReader({ width, height, pixelFormat, metadata, details, minimumFileBytes }, async () => {
    if (details.animated) context.omit("The file is an animation, and only its first frame was read.", "content");
    context.reserve(BYTES_PER_PIXEL * frame.width * frame.height);
    const bytes = await readFrame(header, context);
    const pixels = await decode({ bytes, width: frame.width, height: frame.height, alpha }, context.signal);
    if (!pixels) throw corrupt("The compressed pixels are damaged.");
    const view = interleavedView(pixelFormat, frame.width, frame.height, pixels);
    if (frame.width === width && frame.height === height) return view;
    // Browsers start from a transparent canvas, whatever background the file suggests.
    context.reserve(imageBytes(pixelFormat, width, height));
    const canvas = createBand(pixelFormat, width, height);
    copyPixels(view, canvas.subimage(frame.x, frame.y, frame.width, frame.height));
    return canvas;
  });
}
