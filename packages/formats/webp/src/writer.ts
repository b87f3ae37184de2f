import { unsupported, wholeImageWriter } from "@gil-ts/codec";
import { type Context, GilError, type OutputDevice, rgba8, type Writer, type WriterHeader } from "@gil-ts/core";
import { openAnimationWriter } from "./animation-writer.js";
import { MAX_SIDE } from "./bitstream.js";
import { type Chunk, fileOf, HAS_ALPHA } from "./container.js";
import { encoderBytes, encodeStill } from "./encode.js";
import { extendedChunks } from "./extended.js";
import type { WebpSettings } from "./libwebp/job.js";

function stillFile(pixels: readonly Chunk[], header: WriterHeader): Uint8Array {
  const [[type]] = pixels;
  const alpha = type === "ALPH" || (type === "VP8L" && header.pixelFormat === rgba8);
  const { before, after, hasMetadata } = extendedChunks(header, alpha ? HAS_ALPHA : 0);
  return fileOf(hasMetadata || type === "ALPH" ? [...before, ...pixels, ...after] : pixels);
}

export async function openWebpWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: WebpSettings,
  context: Context,
): Promise<Writer> {
  const { width, height, pageCount = 1 } = header;
  if (width > MAX_SIDE || height > MAX_SIDE) {
    throw unsupported(
      `The image is ${width}×${height}, but a side of a WebP is at most ${MAX_SIDE} pixels. Resize it, or write PNG or TIFF.`,
    );
  }
  context.reserve(encoderBytes(header, settings));
  if (pageCount > 1) return openAnimationWriter(device, { ...header, pageCount }, settings, context);
  return {
    ...wholeImageWriter(device, header, context, async (image) =>
      stillFile(await encodeStill(image, settings, context), header),
    ),
    async nextPage() {
      throw new GilError(
        "INVALID_ARGUMENT",
        "A WebP says in its header whether it is an animation. Set pageCount to the number of frames when you open it.",
      );
    },
  };
}
