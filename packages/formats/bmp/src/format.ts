import { dataViewOf, hasBytes, unsupported } from "@gil-ts/codec";
import type { FileFormat, Size } from "@gil-ts/core";

export const FILE_HEADER_BYTES = 14;
/** The sizes of BITMAPINFOHEADER and BITMAPV5HEADER. */
export const [INFO_HEADER_BYTES, V5_HEADER_BYTES] = [40, 124];
export const [BI_RGB, BI_RLE8, BI_RLE4, BI_BITFIELDS] = [0, 1, 2, 3];
/** Apart from 0, these spell "sRGB", "Win ", "LINK" and "MBED". */
export const COLOR_SPACE = {
  calibrated: 0,
  srgb: 0x73524742,
  system: 0x57696e20,
  linked: 0x4c494e4b,
  embedded: 0x4d424544,
};

/** Where each field starts in the file, for every header but the 12-byte one of OS/2 1.x. */
export const FIELD = {
  fileSize: 2,
  pixelOffset: 10,
  headerSize: 14,
  width: 18,
  height: 22,
  planes: 26,
  bitCount: 28,
  compression: 30,
  imageSize: 34,
  xPixelsPerMetre: 38,
  yPixelsPerMetre: 42,
  colorsUsed: 46,
  masks: 54,
  colorSpaceType: 70,
  endpoints: 74,
  gammas: 110,
  intent: 122,
  profileOffset: 126,
  profileSize: 130,
} as const;

/** Rows are padded to a multiple of four bytes. */
export const storedRowBytes = (width: number, bitsPerPixel: number) => 4 * Math.ceil((width * bitsPerPixel) / 32);

/** The header has 32 bits for the size of the file. */
export function checkFileBytes(bytes: number, { width, height }: Size): void {
  if (bytes < 2 ** 32) return;
  throw unsupported(`A BMP holds less than 4 GiB, too little for ${width}×${height} pixels. Write PNG or TIFF.`);
}

export const OS2_V1_SIZE = 12;
export const WINDOWS_SIZES = [40, 52, 56, 108, 124];

/** OS/2 2.x lets its header of 64 bytes stop after any field. */
export const isHeaderSize = (size: number) =>
  WINDOWS_SIZES.includes(size) || size === OS2_V1_SIZE || (size >= 16 && size <= 64);

/** The depths that each compression of a packed DIB allows, by its number. */
const DIB_DEPTHS = [[1, 2, 4, 8, 16, 24, 32], [8], [4], [16, 24, 32], [24], [], [16, 32]];
const LONGEST_DIB_SIDE = 2 ** 20;

/**
 * Whether these bytes start a packed DIB, which is a BMP without its file header, as on Windows' clipboard. It has no
 * signature, so every field must make sense. No TGA passes, since its third byte is never zero.
 */
function isPackedDib(bytes: Uint8Array): boolean {
  if (bytes.length < 16) return false;
  const view = dataViewOf(bytes);
  const size = view.getUint32(0, true);
  if (!isHeaderSize(size) || size % 2 !== 0 || bytes.length <= size) return false;
  const long = (field: number) =>
    field - FILE_HEADER_BYTES + 4 <= size ? view.getInt32(field - FILE_HEADER_BYTES, true) : 0;
  const [width, height, planes, bits] =
    size === OS2_V1_SIZE
      ? [4, 6, 8, 10].map((at) => view.getUint16(at, true))
      : [long(FIELD.width), Math.abs(long(FIELD.height)), view.getUint16(12, true), view.getUint16(14, true)];
  return (
    planes === 1 &&
    [width, height].every((side) => side > 0 && side <= LONGEST_DIB_SIDE) &&
    (DIB_DEPTHS[long(FIELD.compression)]?.includes(bits) ?? false) &&
    long(FIELD.colorsUsed) >>> 0 <= 2 ** Math.min(bits, 16)
  );
}

export const fileFormat: FileFormat = {
  name: "bmp",
  extensions: ["bmp", "dib"],
  mimeType: "image/bmp",
  // Text can begin with "BM" too, but it has no zeros where the header's size has its high bytes.
  detect: (bytes) =>
    hasBytes(bytes, "BM") ? !bytes[FIELD.headerSize + 2] && !bytes[FIELD.headerSize + 3] : isPackedDib(bytes),
};
