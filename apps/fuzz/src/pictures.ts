import {
  createImage,
  createPixel,
  type FormatTag,
  generatePixels,
  gray4,
  gray8,
  indexedView,
  type Metadata,
  type PixelFormat,
  rgb8,
  rgba8,
  type View,
} from "@gil-ts/core";
import { canWrite, encodeView } from "@gil-ts/io";
import sharp from "sharp";
import { Random } from "./random.js";
import { exifFile } from "./tiff-file.js";

/** Runs of random colours, so that every compression has both repeats and literals. */
export function picture(pixelFormat: PixelFormat, width = 37, height = 21) {
  const random = new Random(width, height, pixelFormat.bitsPerPixel);
  const color = () => pixelFormat.channelList.map(({ min, max }) => min + (random.below(256) / 255) * (max - min));
  const image = createImage(pixelFormat, width, height);
  let values = color();
  generatePixels(image, () => {
    if (random.oneIn(3)) values = color();
    return createPixel(pixelFormat, values);
  });
  return image;
}

function indexedPicture(indexFormat: PixelFormat, pixelFormat: PixelFormat): View {
  const entries = [...picture(pixelFormat, 2 ** indexFormat.bitsPerPixel, 1).pixels()];
  return indexedView(picture(indexFormat), { pixelFormat, entries });
}

function metadata(): Metadata {
  const icc = Buffer.alloc(200);
  icc.writeUInt32BE(icc.length);
  icc.write("mntrRGB XYZ ", 12);
  icc.write("acsp", 36);
  return { icc, exif: exifFile(), density: { x: 300, y: 150 }, orientation: 6 };
}

/** Files from our own writer: each of its pixel formats, palettes and metadata, in each of `settings`. */
export async function written(tag: FormatTag, step: number, settings: readonly object[]): Promise<Uint8Array[]> {
  const views = [
    ...(tag.write?.pixelFormats ?? []).map((each, index) => picture(each, 37 - (index % 9), 17 + (index % 7))),
    indexedPicture(gray4, rgb8),
    indexedPicture(gray8, rgb8),
    ...(canWrite(rgba8, tag) ? [indexedPicture(gray4, rgba8)] : []),
    picture(rgb8, 1, 1),
    picture(rgb8).withMetadata(metadata()),
  ];
  const pairs = views.flatMap((view) => settings.map((each) => [view, each] as const));
  const files = [];
  // From the end, so that any step keeps the file with metadata.
  for (const [index, [view, each]] of pairs.entries()) {
    if ((pairs.length - 1 - index) % step === 0) files.push(await encodeView(view, tag, { ...each, keepExif: true }));
  }
  return files;
}

/** A picture for sharp to write. */
export function bySharp(channels: 1 | 3 | 4 = 3) {
  const [width, height] = [41, 35];
  const bytes = new Random(channels).bytes(width * height * channels).map((byte, at) => (at % 200) + (byte >> 3));
  return sharp(bytes, { raw: { width, height, channels } });
}
