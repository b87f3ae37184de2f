import type { Header, Metadata } from "@gil-ts/core";
import { dataViewOf, hasBytes, latin1Text } from "./bytes.js";
import { firstDirectory, orientedExif, RESOLUTION_UNIT, setInteger, X_RESOLUTION, Y_RESOLUTION } from "./exif.js";
import { bytesOf, childIfd, type Ifd, linkedIfd, numberOf } from "./ifd/parse.js";
import { EXIF_IFD, INTEROPERABILITY_IFD, MAKER_NOTE } from "./ifd/tags.js";
import { truthfulXmp } from "./xmp.js";

const IMAGE_WIDTH = 256;
const IMAGE_LENGTH = 257;
const STRIP_OFFSETS = 273;
const STRIP_BYTE_COUNTS = 279;
const JPEG_OFFSET = 513;
const JPEG_LENGTH = 514;
const COLOR_SPACE = 40961;
const PIXEL_X_DIMENSION = 40962;
const PIXEL_Y_DIMENSION = 40963;
const INTEROPERABILITY_INDEX = 1;
const RATIONAL = 5;
const SRGB = 1;
const UNCALIBRATED = 0xffff;
/** A thumbnail has fewer rows than this, and so fewer strips. */
const MAX_STRIPS = 1024;
/** A JPEG file that starts with one of the usual segments, with that segment's usual length. */
const JPEG = /\xff\xd8\xff(?:\xdb\0[C\x84\xc5]|\xe0\0.J|\xc4.\xa2).*?(?:\xff\xd9|$)/gs;

/** Zeroes the previews in place, since a maker note has offsets that we cannot move. Gives the bytes worth keeping. */
function eraseThumbnails(first: Ifd): Uint8Array {
  const { bytes, end } = first;
  const exif = childIfd(first, EXIF_IFD);
  const note = exif && bytesOf(exif, MAKER_NOTE);
  if (note) for (const { index, 0: jpeg } of latin1Text(note).matchAll(JPEG)) note.fill(0, index, index + jpeg.length);
  const thumbnail = linkedIfd(bytes, end);
  if (!thumbnail) return bytes;
  bytes.fill(0, end, end + 4);
  const value = (tag: number, index?: number) => numberOf(thumbnail, tag, index) ?? 0;
  const erase = (start: number, length: number) => start > 0 && bytes.fill(0, start, start + length);
  for (let strip = 0; strip < MAX_STRIPS; strip++) erase(value(STRIP_OFFSETS, strip), value(STRIP_BYTE_COUNTS, strip));
  // Editors leave stale offsets behind, which would have us erase other fields, so we look for the start marker.
  const [stated, length] = [value(JPEG_OFFSET), value(JPEG_LENGTH)];
  const start = hasBytes(bytes, "\xff\xd8", stated) ? stated : latin1Text(bytes).search(JPEG);
  erase(start, length);
  // A byte of padding may follow a thumbnail that comes last.
  return start > 0 && start + length >= bytes.length - 1 ? bytes.subarray(0, start) : bytes;
}

/** Gives a rational field a value, in place, unless it has that value already. */
function setRational(ifd: Ifd, tag: number, value: number): void {
  const view = dataViewOf(bytesOf(ifd, tag));
  if (ifd.entries.get(tag)?.type !== RATIONAL || view.byteLength < 8 || numberOf(ifd, tag) === value) return;
  const denominator = value < 4e5 ? 1e4 : 1;
  view.setUint32(0, Math.round(value * denominator), ifd.little);
  view.setUint32(4, denominator, ifd.little);
}

/** EXIF's code for the colours that `metadata` describes, if it describes them. */
function colorSpaceOf({ icc, color }: Metadata): number | undefined {
  // The profile's name is in ASCII or in UTF-16.
  if (icc) return /s\0?R\0?G\0?B/.test(latin1Text(icc.subarray(0, 4096))) ? SRGB : UNCALIBRATED;
  return color && (color.srgbIntent === undefined ? UNCALIBRATED : SRGB);
}

function truthfulExif(original: Uint8Array, { width, height, metadata = {} }: Header): Uint8Array | undefined {
  const { density, resolution, orientation } = metadata;
  const copy = firstDirectory(new Uint8Array(original));
  const first = copy && firstDirectory(eraseThumbnails(copy));
  if (!first) return orientedExif({ orientation });
  setInteger(first, IMAGE_WIDTH, width);
  setInteger(first, IMAGE_LENGTH, height);
  const pixelsPerUnit = density ?? resolution;
  if (pixelsPerUnit) {
    setRational(first, X_RESOLUTION, pixelsPerUnit.x);
    setRational(first, Y_RESOLUTION, pixelsPerUnit.y);
    setInteger(first, RESOLUTION_UNIT, density ? 2 : 1);
  }
  const exif = childIfd(first, EXIF_IFD);
  if (exif) {
    setInteger(exif, PIXEL_X_DIMENSION, width);
    setInteger(exif, PIXEL_Y_DIMENSION, height);
    // A camera marks Adobe RGB by the index "R03" alone, with no profile, and sRGB by "R98" (DCF 2.0).
    const interoperability = childIfd(exif, INTEROPERABILITY_IFD);
    const index = interoperability && bytesOf(interoperability, INTEROPERABILITY_INDEX);
    const adobe = index && hasBytes(index, "R03");
    const colorSpace = colorSpaceOf(metadata) ?? (adobe ? UNCALIBRATED : SRGB);
    setInteger(exif, COLOR_SPACE, colorSpace);
    if (adobe && colorSpace === SRGB) index.set([0x39, 0x38], 1);
  }
  return orientedExif({ exif: first.bytes, orientation });
}

/** The metadata `kept`, with its EXIF and XMP made true of the picture that is being written. */
export function truthfulMetadata(kept: Metadata, header: Header): Metadata {
  const { exif, xmp } = kept;
  const { width, height, metadata = {} } = header;
  const { density, orientation = 1 } = metadata;
  const fraction = (value: number) => `${Math.round(1e4 * value)}/10000`;
  return {
    ...kept,
    ...(exif && { exif: truthfulExif(exif, header) }),
    ...(xmp && {
      xmp: truthfulXmp(xmp, {
        Orientation: orientation,
        ImageWidth: width,
        ImageLength: height,
        PixelXDimension: width,
        PixelYDimension: height,
        ColorSpace: colorSpaceOf(metadata) ?? SRGB,
        ...(density && { XResolution: fraction(density.x), YResolution: fraction(density.y), ResolutionUnit: 2 }),
      }),
    }),
  };
}
