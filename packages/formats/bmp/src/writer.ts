import { dataViewOf, latin1Bytes } from "@gil-ts/codec";
import { type RasterLayout, rasterWriter } from "@gil-ts/codec/raster";
import {
  bgr8,
  type Context,
  compatible,
  gray1,
  gray4,
  gray8,
  type Header,
  type OutputDevice,
  type PixelFormat,
  rgb8,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import { pixelsPerMetre } from "./density.js";
import {
  BI_BITFIELDS,
  BI_RGB,
  COLOR_SPACE,
  checkFileBytes,
  FIELD,
  FILE_HEADER_BYTES,
  INFO_HEADER_BYTES,
  storedRowBytes,
  V5_HEADER_BYTES,
} from "./format.js";
import { bgr555, DIRECT_FORMATS, grayRamp, isGrayRamp, masksOfFormat } from "./pixel-formats.js";

interface BmpWriteSettings {
  readonly topDown: boolean;
}

/** The perceptual rendering intent. */
const LCS_GM_IMAGES = 4;

/** Indices keep their depth, unless few programs would read it (2 bits) or the palette would come back as gray. */
export function indexFormat({ pixelFormat, palette }: Required<Pick<Header, "pixelFormat" | "palette">>) {
  const { length } = palette.entries;
  if (!compatible(palette.pixelFormat, rgb8) || length > 256) return undefined;
  const fits = ({ bitsPerPixel: bits }: PixelFormat) =>
    bits >= pixelFormat.bitsPerPixel && length <= 2 ** bits && !isGrayRamp(palette, bits);
  return [gray1, gray4].find(fits) ?? gray8;
}

/** All that comes before the pixels. The header is the short one that every program reads, where that will do. */
function headerBytes({ palette, metadata: { density, icc } }: WriterHeader, layout: RasterLayout): Uint8Array {
  const { pixelFormat, width, height, rowBytes, bottomUp } = layout;
  const { bitsPerPixel } = pixelFormat;
  const entries = bitsPerPixel <= 8 ? (palette ?? grayRamp(bitsPerPixel)).entries : [];
  const bitFields = bitsPerPixel > 8 && pixelFormat !== bgr8 && pixelFormat !== bgr555;
  // Netpbm ignores masks that follow the short header.
  const headerSize = bitFields || icc ? V5_HEADER_BYTES : INFO_HEADER_BYTES;
  const paletteOffset = FILE_HEADER_BYTES + headerSize;
  const pixelOffset = paletteOffset + 4 * entries.length;
  const pixelEnd = pixelOffset + height * rowBytes;
  const fileSize = pixelEnd + (icc?.length ?? 0);
  checkFileBytes(fileSize, layout);

  const bytes = new Uint8Array(pixelOffset);
  const fields = dataViewOf(bytes);
  const set = (at: number, ...values: number[]) => {
    for (const [index, value] of values.entries()) fields.setUint32(at + 4 * index, value, true);
  };
  bytes.set(latin1Bytes("BM"));
  set(FIELD.fileSize, fileSize);
  set(FIELD.pixelOffset, pixelOffset);
  set(FIELD.headerSize, headerSize);
  set(FIELD.width, width);
  set(FIELD.height, bottomUp ? height : -height);
  fields.setUint16(FIELD.planes, 1, true);
  fields.setUint16(FIELD.bitCount, bitsPerPixel, true);
  set(FIELD.compression, bitFields ? BI_BITFIELDS : BI_RGB);
  set(FIELD.imageSize, height * rowBytes);
  if (density) set(FIELD.xPixelsPerMetre, pixelsPerMetre(density.x), pixelsPerMetre(density.y));
  set(FIELD.colorsUsed, entries.length);
  if (bitFields) {
    const { red, green, blue, alpha } = masksOfFormat(pixelFormat);
    set(FIELD.masks, red, green, blue, alpha);
  }
  if (headerSize === V5_HEADER_BYTES) {
    set(FIELD.colorSpaceType, icc ? COLOR_SPACE.embedded : COLOR_SPACE.srgb);
    set(FIELD.intent, LCS_GM_IMAGES);
  }
  if (icc) set(FIELD.profileOffset, pixelEnd - FILE_HEADER_BYTES, icc.length);
  set(paletteOffset, ...entries.map(({ red, green, blue }) => (red << 16) | (green << 8) | blue));
  return bytes;
}

export async function openBmpWriter(
  device: OutputDevice,
  header: WriterHeader,
  { topDown }: BmpWriteSettings,
  context: Context,
): Promise<Writer> {
  const { width, height } = header;
  const pixelFormat = DIRECT_FORMATS.find((each) => compatible(each, header.pixelFormat)) ?? header.pixelFormat;
  const rowBytes = storedRowBytes(width, pixelFormat.bitsPerPixel);
  const layout = { pixelFormat, width, height, rowBytes, bottomUp: !topDown };
  const before = headerBytes(header, layout);
  return rasterWriter(device, { layout, before, after: () => header.metadata.icc }, context);
}
