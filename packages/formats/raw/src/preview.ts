import { memoryInput, unsupported, wholeImageReader } from "@gil-ts/codec";
import {
  type Decoder,
  GilError,
  gray8,
  type Header,
  interleavedView,
  type Orientation,
  type ReadContext,
  type Reader,
  resolveOptions,
  rgb8,
} from "@gil-ts/core";
import { readExif } from "./exif.js";
import { cameraOrientation, detailsOf, type RawDetails } from "./header.js";
import type { Thumbnail } from "./libraw/binding.js";
import { runWithinLimits } from "./memory.js";

function bitmapReader({ width, height, data }: Thumbnail): Reader {
  const pixelFormat = [rgb8, gray8].find(({ bitsPerPixel }) => width * height * bitsPerPixel === 8 * data.length);
  if (!pixelFormat) throw unsupported("The preview is of a kind that cannot be read. Leave out the preview setting.");
  return wholeImageReader({ width, height, pixelFormat }, () => interleavedView(pixelFormat, width, height, data));
}

/** A preview's metadata with the camera's orientation, since previews lie as the sensor does and few say so. */
const oriented = ({ metadata }: Header, orientation: Orientation | undefined) => ({
  ...(orientation && { orientation }),
  ...metadata,
});

function jpegReader(
  { data }: Thumbnail,
  orientation: Orientation | undefined,
  jpeg: Decoder | undefined,
  context: ReadContext,
): Promise<Reader> {
  if (!jpeg) {
    throw new GilError("INVALID_ARGUMENT", "The preview is a JPEG. Read it with rawWith(jpeg) in place of raw.");
  }
  const { atLeast } = context;
  return jpeg.open(memoryInput(data), resolveOptions("jpeg", jpeg.settings ?? {}), {
    ...context,
    atLeast:
      atLeast &&
      ((own, full) => atLeast(own ?? orientation, full && { ...full, metadata: oriented(full, orientation) })),
  });
}

/** Takes over `file`, the whole of it. */
export async function openPreviewReader(
  file: Uint8Array<ArrayBuffer>,
  jpeg: Decoder | undefined,
  context: ReadContext,
): Promise<Reader<RawDetails>> {
  const fileBytes = file.length;
  const exif = readExif(file, context);
  // The preview is there three times. It is a small part of the file.
  const { identity, thumbnail } = await runWithinLimits({ task: "preview", file, parameters: {} }, fileBytes, context);
  context.release(fileBytes);
  if (!thumbnail) throw unsupported("The file has no preview that LibRaw can find. Leave out the preview setting.");
  context.reserve(thumbnail.data.length);
  const orientation = cameraOrientation(identity);
  const reader =
    thumbnail.format === "jpeg" ? await jpegReader(thumbnail, orientation, jpeg, context) : bitmapReader(thumbnail);
  return {
    info: {
      ...reader.info,
      metadata: { ...exif, ...oriented(reader.info, orientation) },
      details: detailsOf(identity),
    },
    readRows: (into) => reader.readRows(into),
    skipRows: reader.skipRows?.bind(reader),
    readRegion: reader.readRegion?.bind(reader),
    close: () => reader.close?.(),
  };
}
