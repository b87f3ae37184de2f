import { latin1Bytes, orientedExif } from "@gil-ts/codec";
import type { Context, Metadata, Resolution } from "@gil-ts/core";
import { commentSegments } from "./comments.js";
import { iptcSegments } from "./iptc.js";
import { APP0, APP1, APP2, APP14, MAX_PAYLOAD, piecesOf, segmentBytes, uint16Bytes } from "./segments.js";
import { xmpSegments } from "./xmp.js";

export const JFIF = "JFIF\0";
const EXIF = "Exif\0\0";
export const ICC = "ICC_PROFILE\0";
const JFIF_VERSION = [1, 1];
export const [NO_UNIT, INCH, CENTIMETRE] = [0, 1, 2];
export const CENTIMETRES_PER_INCH = 2.54;
/** Each part of a profile follows its number, from 1, and the count of parts (ICC.1, annex B). */
const ICC_PART_BYTES = MAX_PAYLOAD - ICC.length - 2;
const MAX_ICC_PARTS = 255;

/** What a JPEG file can hold. */
export const METADATA_KINDS = ["icc", "density", "resolution", "orientation", "exif", "xmp", "iptc", "text"] as const;

/** JFIF's densities with no unit, which give only the shape of a pixel. */
function aspectFields({ x, y, unit }: Resolution, context: Context): number[] {
  if (unit)
    context.warn(`JPEG cannot hold a resolution per ${unit}, so only the shape of a pixel is kept. Write TIFF.`);
  const isExact = [x, y].every((value) => Number.isInteger(value) && value <= 0xffff);
  const scale = isExact ? 1 : 0xffff / Math.max(x, y);
  return [NO_UNIT, ...[x, y].flatMap((value) => uint16Bytes(Math.max(1, Math.round(value * scale))))];
}

/** JFIF holds whole numbers, so this takes the unit that rounds them least. */
function densityFields({ density, resolution }: Metadata, context: Context): number[] {
  const none = [NO_UNIT, ...uint16Bytes(1), ...uint16Bytes(1)];
  if (!density) return resolution ? aspectFields(resolution, context) : none;
  const { x, y } = density;
  const [best] = [INCH, CENTIMETRE]
    .map((unit) => {
      const scale = unit === INCH ? 1 : CENTIMETRES_PER_INCH;
      const stored = [Math.round(x / scale), Math.round(y / scale)];
      return { unit, stored, error: Math.abs(stored[0] * scale - x) + Math.abs(stored[1] * scale - y) };
    })
    .filter(({ stored }) => stored.every((value) => value >= 1 && value <= 0xffff))
    .sort((a, b) => a.error - b.error);
  if (best) return [best.unit, ...best.stored.flatMap(uint16Bytes)];
  context.warn(`JPEG cannot hold a density of ${x}×${y}, so it is left out.`);
  return none;
}

function exifSegments(metadata: Metadata, context: Context): Uint8Array[] {
  const exif = orientedExif(metadata);
  if (!exif) return [];
  if (EXIF.length + exif.length <= MAX_PAYLOAD) return [segmentBytes(APP1, latin1Bytes(EXIF), exif)];
  context.warn("JPEG cannot hold more than 64 KiB of EXIF, so only the orientation is kept.");
  return exifSegments({ orientation: metadata.orientation }, context);
}

function iccSegments(icc: Uint8Array, context: Context): Uint8Array[] {
  const parts = piecesOf(icc, ICC_PART_BYTES);
  if (parts.length > MAX_ICC_PARTS) {
    context.warn("The ICC profile is too large for JPEG, so it is left out.");
    return [];
  }
  return parts.map((part, index) => segmentBytes(APP2, latin1Bytes(ICC), [index + 1, parts.length], part));
}

/** The segments that follow SOI in a gray or YCbCr file. */
export function metadataSegments(metadata: Metadata, context: Context): Uint8Array[] {
  const noThumbnail = [0, 0];
  return [
    segmentBytes(APP0, latin1Bytes(JFIF), JFIF_VERSION, densityFields(metadata, context), noThumbnail),
    ...exifSegments(metadata, context),
    ...(metadata.xmp?.length ? xmpSegments(metadata.xmp) : []),
    ...(metadata.icc ? iccSegments(metadata.icc, context) : []),
    ...(metadata.iptc?.length ? iptcSegments(metadata.iptc) : []),
    ...commentSegments(metadata.text ?? [], context),
  ];
}

/** The segments that follow SOI in a file of inverted inks. */
export function cmykMetadataSegments(metadata: Metadata, context: Context): Uint8Array[] {
  const [version, flags, noTransform] = [uint16Bytes(100), [0, 0, 0, 0], [0]];
  const [jfif, ...others] = metadataSegments(metadata, context);
  // JFIF is not meant for CMYK, but it is where libjpeg looks for a density.
  return [
    ...(metadata.density || metadata.resolution ? [jfif] : []),
    ...others,
    segmentBytes(APP14, latin1Bytes("Adobe"), version, flags, noTransform),
  ];
}
