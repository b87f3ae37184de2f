import { type ByteReader, corrupt, dataViewOf, hasBytes, truncated, unsupported } from "@gil-ts/codec";
import type { ColorDescription, Point, ReadContext } from "@gil-ts/core";
import { type BmpMasks, checkMasks } from "./bit-fields.js";
import { calibratedColor } from "./color.js";
import { densityOf } from "./density.js";
import {
  COLOR_SPACE,
  FIELD,
  FILE_HEADER_BYTES,
  INFO_HEADER_BYTES,
  isHeaderSize,
  OS2_V1_SIZE,
  V5_HEADER_BYTES,
  WINDOWS_SIZES,
} from "./format.js";

export type BmpCompression = "none" | "rle8" | "rle4" | "bitFields" | "jpeg" | "png" | "huffman" | "rle24";

export interface BmpDetails {
  /** 12 for OS/2 1.x; 40, 52, 56, 108 or 124 for Windows; any other from 16 to 64 for OS/2 2.x. */
  readonly headerSize: number;
  readonly bitsPerPixel: number;
  readonly compression: BmpCompression;
  /** The top row comes first in the file. */
  readonly topDown: boolean;
  /** Only without a palette. They are the format's defaults if the file has none. */
  readonly masks?: BmpMasks;
  /** Only in headers of 108 bytes or more. A linked profile is never opened. */
  readonly colorSpace?: (typeof COLOR_SPACES)[number];
}

export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  /** As the file claims it, which is often wrongly. */
  readonly fileSize: number;
  /** A packed DIB has no file header, and so 0 for its size and the offset of its pixels. */
  readonly packed: boolean;
  readonly pixelOffset: number;
  /** The end of the header and its masks, where the palette starts. */
  readonly end: number;
  /** The entries of the palette, or 0 for as many as the indices allow. */
  readonly colorsUsed: number;
  readonly density: Point | undefined;
  readonly color: ColorDescription | undefined;
  /** Where in the file an embedded ICC profile is. */
  readonly profile: { readonly offset: number; readonly size: number } | undefined;
  readonly details: BmpDetails;
}

const V4_HEADER_BYTES = 108;
const LONGEST = FILE_HEADER_BYTES + V5_HEADER_BYTES;
const ALPHA_BIT_FIELDS = 6;

/** The number that stands for each compression, and its depths. OS/2 and Windows gave 3 and 4 different meanings. */
const COMPRESSIONS: readonly (readonly [code: number, name: BmpCompression, depths?: readonly number[]])[] = [
  [0, "none", [1, 2, 4, 8, 16, 24, 32]],
  [1, "rle8", [8]],
  [2, "rle4", [4]],
  [3, "huffman", [1]],
  [3, "bitFields", [16, 24, 32]],
  [4, "rle24", [24]],
  [4, "jpeg"],
  [5, "png"],
  [ALPHA_BIT_FIELDS, "bitFields", [16, 32]],
];
const CMYK_CODES = [11, 12, 13];
const COLOR_SPACES = ["calibrated", "srgb", "system", "linked", "embedded"] as const;

function compressionOf(code: number, bitsPerPixel: number): BmpCompression {
  const known = COMPRESSIONS.find(([each, , depths]) => each === code && (depths?.includes(bitsPerPixel) ?? true));
  if (known) return known[1];
  if (bitsPerPixel === 64) throw unsupported("BMP with 64 bits in a pixel is not supported. Save it with 24 or 32.");
  if (CMYK_CODES.includes(code)) throw unsupported("CMYK BMP is not supported. Save it as RGB, or as TIFF.");
  throw corrupt(`The header gives compression ${code} with ${bitsPerPixel} bits in a pixel, which no BMP has.`);
}

function masksOf(fields: DataView, compression: BmpCompression, bitsPerPixel: number): BmpMasks | undefined {
  const [red, green, blue, alpha] = [0, 4, 8, 12].map((at) => fields.getUint32(FIELD.masks + at, true));
  if (compression === "bitFields") {
    // Some writers give every file the alpha mask of a 32-bit one.
    const masks = { red, green, blue, alpha: alpha % 2 ** bitsPerPixel };
    checkMasks(masks, bitsPerPixel);
    return masks;
  }
  if (bitsPerPixel === 16) return { red: 0x7c00, green: 0x03e0, blue: 0x001f, alpha: 0 };
  if (bitsPerPixel < 24) return undefined;
  // The fourth byte is padding, unless a later header names it as alpha.
  const hasAlpha = bitsPerPixel === 32 && alpha === 0xff000000;
  return { red: 0xff0000, green: 0x00ff00, blue: 0x0000ff, alpha: hasAlpha ? alpha : 0 };
}

/** Editors that mean alpha write bit fields in the latest header. Elsewhere its mask may be only a habit. */
export function declaresAlpha({ compression, headerSize }: BmpDetails): boolean {
  return compression === "bitFields" && headerSize === V5_HEADER_BYTES;
}

/** Parses the headers at the start of a file, and leaves `input` where it was. */
export async function peekHeader(input: ByteReader, context: ReadContext): Promise<BmpHeader> {
  await input.fill(LONGEST);
  const { buffered } = input;
  // The fields of a packed DIB are put where they would be after a file header.
  const missing = hasBytes(buffered, "BM") ? 0 : FILE_HEADER_BYTES;
  // The longer headers extend the shorter, and a field that is left out counts as zero.
  const bytes = new Uint8Array(LONGEST);
  const fields = dataViewOf(bytes);
  const short = (at: number) => fields.getUint16(at, true);
  const long = (at: number) => fields.getUint32(at, true);
  const signed = (at: number) => fields.getInt32(at, true);
  const loadUpTo = (end: number) => {
    if (buffered.length < end - missing) throw truncated("The file ends inside its header. Fetch or copy it again.");
    bytes.set(buffered.subarray(0, end - missing), missing);
  };

  loadUpTo(FIELD.headerSize + 4);
  const headerSize = long(FIELD.headerSize);
  const windows = WINDOWS_SIZES.includes(headerSize);
  if (!isHeaderSize(headerSize)) {
    throw corrupt(`The header gives its own size as ${headerSize} bytes, which no BMP has.`);
  }
  let end = FILE_HEADER_BYTES + headerSize;
  loadUpTo(end);
  // OS/2 2.x has printer settings where Windows has masks.
  if (!windows) bytes.fill(0, FIELD.masks);

  const [width, signedHeight, planes, bitsPerPixel] =
    headerSize === OS2_V1_SIZE
      ? [0, 2, 4, 6].map((at) => short(FIELD.width + at))
      : [signed(FIELD.width), signed(FIELD.height), short(FIELD.planes), short(FIELD.bitCount)];
  if (width <= 0 || signedHeight === 0) throw corrupt(`The header gives an impossible size, ${width}×${signedHeight}.`);
  const code = long(FIELD.compression);
  const compression = compressionOf(code, bitsPerPixel);
  if (planes !== 1) context.warn(`The header gives ${planes} planes, and was read as giving 1.`);

  if (compression === "bitFields" && windows) {
    // Masks that the header has no room for follow it.
    end = Math.max(end, FIELD.masks + (code === ALPHA_BIT_FIELDS ? 16 : 12));
    loadUpTo(end);
    // Windows' clipboard often repeats the masks after a header that has them, and no offset leads past the copy.
    const rgbMasks = [...bytes.subarray(FIELD.masks, FIELD.masks + 12)];
    if (missing && headerSize > INFO_HEADER_BYTES && hasBytes(buffered, rgbMasks, end - missing))
      end += rgbMasks.length;
  }
  const masks = masksOf(fields, compression, bitsPerPixel);
  const colorSpace =
    headerSize >= V4_HEADER_BYTES
      ? COLOR_SPACES.find((name) => COLOR_SPACE[name] === long(FIELD.colorSpaceType))
      : undefined;
  const profile = { offset: FILE_HEADER_BYTES - missing + long(FIELD.profileOffset), size: long(FIELD.profileSize) };

  return {
    width,
    height: Math.abs(signedHeight),
    fileSize: long(FIELD.fileSize),
    pixelOffset: long(FIELD.pixelOffset),
    packed: missing > 0,
    end: end - missing,
    colorsUsed: long(FIELD.colorsUsed),
    density: densityOf(signed(FIELD.xPixelsPerMetre), signed(FIELD.yPixelsPerMetre)),
    color: colorSpace === "calibrated" ? calibratedColor(fields) : undefined,
    profile: colorSpace === "embedded" && profile.size > 0 ? profile : undefined,
    details: {
      headerSize,
      bitsPerPixel,
      compression,
      topDown: signedHeight < 0,
      ...(masks && { masks }),
      ...(colorSpace && { colorSpace }),
    },
  };
}
