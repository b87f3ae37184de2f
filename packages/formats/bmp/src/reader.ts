import { unsupported } from "@gil-ts/codec";
import { type RasterInput, rasterReader, type ZeroAlpha, zeroIsOpaque } from "@gil-ts/codec/raster";
import {
  bgr8,
  bgra8,
  bitAlignedFormat,
  gray,
  gray8,
  gray16,
  gray32,
  type InputDevice,
  type PixelFormat,
  type ReadContext,
  type Reader,
  transformChannels,
  transformPixels,
} from "@gil-ts/core";
import { sameMasks, unpackFields } from "./bit-fields.js";
import { storedRowBytes } from "./format.js";
import { type BmpCompression, type BmpDetails, declaresAlpha } from "./header.js";
import { type BmpFile, endOfFile, openBmp } from "./open.js";
import { DIRECT_FORMATS, isGrayRamp, masksOfFormat } from "./pixel-formats.js";
import { runDecoder } from "./runs.js";

interface BmpReadSettings {
  readonly keepPalette: boolean;
  readonly zeroAlpha: ZeroAlpha;
}

const NOT_DECODED: { readonly [Kind in BmpCompression]?: string } = {
  huffman: "Huffman compression",
  jpeg: "an embedded JPEG",
  png: "an embedded PNG",
};

/** The format in which to see the file's pixels, and the way from it to the Reader's if a copy will not do. */
function storedPixels({ header, info }: BmpFile): { stored: PixelFormat } & Pick<RasterInput, "unpack"> {
  const { bitsPerPixel, compression, masks } = header.details;
  if (compression === "rle4") {
    return { stored: gray8, unpack: (indices, into) => transformChannels(indices, into, (index) => index) };
  }
  if (!masks) return { stored: info.pixelFormat };
  const usual = DIRECT_FORMATS.find((each) => sameMasks(masksOfFormat(each), masks));
  if (usual?.bitsPerPixel === bitsPerPixel) return { stored: usual };
  if (usual === bgr8) {
    return {
      stored: bgra8,
      unpack: (padded, into) => transformPixels(padded, into, ({ red, green, blue }) => ({ red, green, blue })),
    };
  }
  const stored = bitsPerPixel === 16 ? gray16 : bitsPerPixel === 32 ? gray32 : bitAlignedFormat(gray, [24]);
  return { stored, unpack: (words, into) => unpackFields(words, masks, into) };
}

export async function openBmpReader(
  device: InputDevice,
  settings: BmpReadSettings,
  context: ReadContext,
): Promise<Reader<BmpDetails>> {
  const file = await openBmp(device, context);
  const { header, info, input } = file;
  const { width, height, pixelOffset, details } = header;
  const { bitsPerPixel, compression, masks, topDown } = details;
  const kind = NOT_DECODED[compression];
  if (kind) throw unsupported(`BMP with ${kind} is not supported. Save it as an ordinary BMP.`);

  const { stored, unpack } = storedPixels(file);
  const rle = compression.startsWith("rle");
  const rowBytes = rle ? (width * stored.bitsPerPixel) / 8 : storedRowBytes(width, bitsPerPixel);
  const isGray = info.palette && !settings.keepPalette && isGrayRamp(info.palette, bitsPerPixel);
  const raster: RasterInput = {
    input,
    start: pixelOffset,
    layout: { pixelFormat: stored, width, height, rowBytes, bottomUp: !topDown },
    runs: rle ? runDecoder(header, context) : undefined,
    doubtfulAlpha: zeroIsOpaque(settings.zeroAlpha, declaresAlpha(details)) ? masks?.alpha : undefined,
    unpack,
    async checkEnd(rest, length) {
      await rest.skip(endOfFile(header, length) - pixelOffset - length);
      if (!(await rest.atEnd())) context.warn("There are bytes after the end of the image.");
    },
  };
  const pixelFormat = stored.storage === "packed" ? stored : info.pixelFormat;
  return rasterReader({ ...info, pixelFormat, palette: isGray ? undefined : info.palette }, raster, context);
}
