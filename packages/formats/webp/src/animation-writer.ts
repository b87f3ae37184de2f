import { memoryOutput, unsupported } from "@gil-ts/codec";
import {
  type Band,
  type Context,
  createBand,
  GilError,
  imageBytes,
  type OutputDevice,
  rgba8,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import { animChunk, anmfChunk, MAX_DURATION, MAX_LOOP_COUNT } from "./animation-chunks.js";
import {
  type Chunk,
  chunkParts,
  FILE_HEADER_BYTES,
  fileHeaderBytes,
  HAS_ALPHA,
  HAS_ANIMATION,
  MAX_FILE_BYTES,
} from "./container.js";
import { encodeStill } from "./encode.js";
import { extendedChunks } from "./extended.js";
import type { WebpSettings } from "./libwebp/job.js";

/** The milliseconds for which a page without `metadata.frame` is shown. */
const DEFAULT_DELAY = 100;

const nearest = (value: number, max: number) => Math.min(Math.max(Math.round(value) || 0, 0), max);

function durationOf({ metadata: { frame } }: WriterHeader, context: Context): number {
  const delay = frame?.delay ?? DEFAULT_DELAY;
  const duration = nearest(delay, MAX_DURATION);
  if (duration !== delay)
    context.warn(
      `WebP holds delays in whole milliseconds up to ${MAX_DURATION}, so the nearest such delay is written.`,
    );
  if (frame?.poster) context.warn("WebP has no poster outside its animation, so the poster becomes a frame.");
  return duration;
}

function loopCountOf({ metadata: { frame } }: WriterHeader, context: Context): number {
  const plays = frame?.loopCount ?? 0;
  const stored = nearest(plays, MAX_LOOP_COUNT);
  if (stored !== plays) context.warn(`WebP cannot hold a loop count of ${plays}, so ${stored} is written.`);
  return stored;
}

/** Writes each page as a frame that replaces the whole canvas. */
export async function openAnimationWriter(
  device: OutputDevice,
  header: WriterHeader & { readonly pageCount: number },
  settings: WebpSettings,
  context: Context,
): Promise<Writer> {
  const { width, height, pixelFormat, pageCount } = header;
  const { before, after } = extendedChunks(header, HAS_ANIMATION | (pixelFormat === rgba8 ? HAS_ALPHA : 0));
  // The file starts with its size, so a device that cannot go back gets nothing until that is known.
  const held = device.seek ? undefined : memoryOutput(context);
  const output = held ?? device;
  context.reserve(imageBytes(pixelFormat, width, height));
  let image: Band | undefined;
  let [page, row, fileBytes] = [0, 0, FILE_HEADER_BYTES];
  let duration = durationOf(header, context);

  async function write(chunks: readonly Chunk[]): Promise<void> {
    for (const part of chunks.flatMap(chunkParts)) {
      fileBytes += part.length;
      if (fileBytes > MAX_FILE_BYTES)
        throw unsupported("A WebP file is at most 4 GiB. Write fewer or smaller frames, or lower the quality.");
      if (part.length > 0) await output.write(part);
    }
  }

  /** The encoder takes a frame's memory, so each frame has a band of its own. */
  function currentImage(): Band {
    image ??= createBand(pixelFormat, width, height);
    return image;
  }

  async function endFrame(last: boolean): Promise<void> {
    if (last !== (page + 1 === pageCount)) {
      const advice = "pageCount must give the number of frames";
      throw new GilError("INVALID_ARGUMENT", `${advice}. It is ${pageCount}, which is too ${last ? "many" : "few"}.`);
    }
    await write([anmfChunk(header, duration, await encodeStill(currentImage(), settings, context))]);
    [image, page, row] = [undefined, page + 1, 0];
  }

  const anim = animChunk(loopCountOf(header, context));
  await output.write(fileHeaderBytes(fileBytes));
  await write([...before, anim]);
  return {
    async writeRows(rows) {
      currentImage().bytes.set(rows.bytes, row * rows.rowBytes);
      row += rows.height;
    },
    async nextPage(next) {
      if (next.width !== width || next.height !== height || next.pixelFormat !== pixelFormat)
        throw new GilError("INCOMPATIBLE", "The frames of a WebP must share one size and pixel format.");
      await endFrame(false);
      duration = durationOf(next, context);
    },
    async finish() {
      await endFrame(true);
      await write(after);
      await output.seek?.(0);
      await output.write(fileHeaderBytes(fileBytes));
      await output.seek?.(fileBytes);
      await held?.copyTo(device);
    },
  };
}
