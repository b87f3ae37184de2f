import { hasBytes } from "@gil-ts/codec";
import type { FileFormat } from "@gil-ts/core";

export const FILE_HEADER_BYTES = 14;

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
  xPixelsPerMetre: 38,
  yPixelsPerMetre: 42,
  colorsUsed: 46,
  masks: 54,
  colorSpaceType: 70,
  profileOffset: 126,
  profileSize: 130,
} as const;

/** Rows are padded to a multiple of four bytes. */
export const storedRowBytes = (width: number, bitsPerPixel: number) => 4 * Math.ceil((width * bitsPerPixel) / 32);

export const fileFormat: FileFormat = {
  name: "bmp",
  extensions: ["bmp", "dib"],
  mimeType: "image/bmp",
  // Text can begin with "BM" too, but it has no zeros where the header's size has its high bytes.
  detect: (bytes) => hasBytes(bytes, "BM") && !bytes[FIELD.headerSize + 2] && !bytes[FIELD.headerSize + 3],
};
