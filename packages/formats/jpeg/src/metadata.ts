import { concatBytes, dataViewOf, exifMetadata, hasBytes, latin1Bytes, orientedExif } from "@gil-ts/codec";
import type { Context, Metadata, Point, ReadContext } from "@gil-ts/core";
import { APP0, APP1, APP2, APP14, COM, MAX_PAYLOAD, segmentBytes, uint16Bytes } from "./segments.js";

const JFIF = "JFIF\0";
const EXIF = "Exif\0\0";
const ICC = "ICC_PROFILE\0";
const JFIF_VERSION = [1, 1];
const [NO_UNIT, INCH, CENTIMETRE] = [0, 1, 2];
const CENTIMETRES_PER_INCH = 2.54;
/** Each part of a profile follows its number, from 1, and the count of parts (ICC.1, annex B). */
const ICC_PART_BYTES = MAX_PAYLOAD - ICC.length - 2;
const MAX_ICC_PARTS = 255;

/** Gathers what the application and comment segments say. */
export class Annotations {
  jfif = false;
  /** Adobe's colour transform: 0 for none, 1 for YCbCr and 2 for YCCK. */
  adobeTransform: number | undefined;
  /** More pictures follow this one, as previews and depth maps do in the files of many cameras. */
  multiPicture = false;
  readonly comments: string[] = [];
  #density: Point | undefined;
  #exif: Metadata | undefined;
  readonly #iccParts: Uint8Array[] = [];

  constructor(private readonly context: ReadContext) {}

  /** Takes in a segment, if it is of a known kind. */
  add(marker: number, payload: Uint8Array): void {
    const count = () => this.context.countMetadata(payload.length);
    if (marker === APP0 && hasBytes(payload, JFIF) && payload.length >= 12) {
      this.jfif = true;
      const scale = payload[7] === INCH ? 1 : payload[7] === CENTIMETRE ? CENTIMETRES_PER_INCH : 0;
      const [x, y] = [8, 10].map((at) => scale * dataViewOf(payload).getUint16(at));
      if (x > 0 && y > 0) this.#density ??= { x, y };
    } else if (marker === APP1 && hasBytes(payload, "Exif\0") && !this.#exif) {
      count();
      this.#exif = exifMetadata(payload, this.context.warn);
    } else if (marker === APP2 && hasBytes(payload, ICC)) {
      count();
      this.#iccParts.push(payload.slice(ICC.length));
    } else if (marker === COM) {
      count();
      this.comments.push(new TextDecoder().decode(payload).replace(/\0$/, ""));
    } else if (marker === APP2 && hasBytes(payload, "MPF\0")) this.multiPicture = true;
    else if (marker === APP14 && hasBytes(payload, "Adobe")) this.adobeTransform = payload[11];
  }

  #profile(): Uint8Array | undefined {
    const parts = this.#iccParts.toSorted((a, b) => a[0] - b[0]);
    if (parts.length === 0) return undefined;
    if (parts.every((part, index) => part[0] === index + 1 && part[1] === parts.length))
      return concatBytes(parts.map((part) => part.subarray(2)));
    this.context.warn("Parts of the ICC profile are missing or repeated, so it was ignored.");
    return undefined;
  }

  toMetadata(): Metadata {
    const icc = this.#profile();
    return { ...this.#exif, ...(this.#density && { density: this.#density }), ...(icc && { icc }) };
  }
}

/** JFIF holds whole numbers, so this takes the unit that rounds them least. */
function densityFields(density: Point | undefined, context: Context): number[] {
  const none = [NO_UNIT, ...uint16Bytes(1), ...uint16Bytes(1)];
  if (!density) return none;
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
  const length = Math.ceil(icc.length / ICC_PART_BYTES);
  if (length > MAX_ICC_PARTS) {
    context.warn("The ICC profile is too large for JPEG, so it is left out.");
    return [];
  }
  return Array.from({ length }, (_, index) =>
    segmentBytes(
      APP2,
      latin1Bytes(ICC),
      [index + 1, length],
      icc.subarray(index * ICC_PART_BYTES, (index + 1) * ICC_PART_BYTES),
    ),
  );
}

/** The segments that follow SOI in a gray or YCbCr file. */
export function metadataSegments(metadata: Metadata, context: Context): Uint8Array[] {
  const noThumbnail = [0, 0];
  return [
    segmentBytes(APP0, latin1Bytes(JFIF), JFIF_VERSION, densityFields(metadata.density, context), noThumbnail),
    ...exifSegments(metadata, context),
    ...(metadata.icc ? iccSegments(metadata.icc, context) : []),
  ];
}

/** The segments that follow SOI in a file of inverted inks. */
export function cmykMetadataSegments(metadata: Metadata, context: Context): Uint8Array[] {
  const [version, flags, noTransform] = [uint16Bytes(100), [0, 0, 0, 0], [0]];
  const [jfif, ...others] = metadataSegments(metadata, context);
  // JFIF is not meant for CMYK, but it is where libjpeg looks for a density.
  return [
    ...(metadata.density ? [jfif] : []),
    ...others,
    segmentBytes(APP14, latin1Bytes("Adobe"), version, flags, noTransform),
  ];
}
