import { orientedExif, unsupported, wholeImageWriter } from "@gil-ts/codec";
import { type Context, type OutputDevice, rgba8, type Writer, type WriterHeader } from "@gil-ts/core";
import { encode } from "#libwebp";
import { MAX_SIDE } from "./bitstream.js";
import {
  type Chunk,
  chunksOf,
  fileOf,
  HAS_ALPHA,
  HAS_EXIF,
  HAS_ICC,
  HAS_XMP,
  VP8L_ALPHA,
  vp8xChunk,
} from "./container.js";
import type { WebpSettings } from "./libwebp/job.js";

/** What libwebp holds for a photograph, with the RGBA that it is given. */
const BYTES_PER_PIXEL = { lossy: 16, lossless: 50 };

/** libwebp's file, with our metadata. */
function withMetadata(file: Uint8Array, header: WriterHeader): Uint8Array {
  const pixels = [...chunksOf(file)].filter(([type]) => type !== "VP8X");
  const [type, data] = pixels[0];
  const losslessAlpha = type === "VP8L" && header.pixelFormat === rgba8;
  // libwebp clears this for an opaque image, which would then come back in another pixel format.
  if (losslessAlpha) data[VP8L_ALPHA.byte] |= VP8L_ALPHA.bit;
  const { icc, xmp } = header.metadata;
  const exif = orientedExif(header.metadata);
  if (!icc && !exif && !xmp) return file;
  const flags =
    (icc ? HAS_ICC : 0) |
    (exif ? HAS_EXIF : 0) |
    (xmp ? HAS_XMP : 0) |
    (losslessAlpha || type === "ALPH" ? HAS_ALPHA : 0);
  const optional = (name: string, bytes?: Uint8Array): Chunk[] => (bytes ? [[name, bytes]] : []);
  return fileOf([
    vp8xChunk(flags, header),
    ...optional("ICCP", icc),
    ...pixels,
    ...optional("EXIF", exif),
    ...optional("XMP ", xmp),
  ]);
}

export async function openWebpWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: WebpSettings,
  context: Context,
): Promise<Writer> {
  const { width, height, pixelFormat } = header;
  if (width > MAX_SIDE || height > MAX_SIDE) {
    throw unsupported(
      `The image is ${width}×${height}, but a side of a WebP is at most ${MAX_SIDE} pixels. Resize it, or write PNG or TIFF.`,
    );
  }
  context.reserve(width * height * BYTES_PER_PIXEL[settings.lossless ? "lossless" : "lossy"]);
  return wholeImageWriter(device, header, context, async ({ bytes }) => {
    const file = await encode({ bytes, width, height, alpha: pixelFormat === rgba8, settings }, context.signal);
    if (!file) throw unsupported("libwebp could not encode an image this large. Resize it, or write PNG or JPEG.");
    return withMetadata(file, header);
  });
}
