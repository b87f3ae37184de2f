import { concatBytes, latin1Bytes, unsupported } from "@gil-ts/codec";
import { rasterWriter } from "@gil-ts/codec/raster";
import {
  bgr8,
  bgra8,
  type Context,
  compatible,
  gray8,
  type Header,
  type OutputDevice,
  type Palette,
  type PixelFormat,
  rgb8,
  rgba8,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import { compressor } from "./compress.js";
import { trailerBytes } from "./extension.js";
import { bytesOf, directionsOf, headerBytes, type TgaOrigin } from "./header.js";
import { bgr555 } from "./pixel-formats.js";
import { placeText } from "./text.js";

interface TgaWriteSettings {
  readonly rle: boolean;
  readonly origin: TgaOrigin;
}

const LONGEST_SIDE = 65535;

/** The format allows 16-bit indices too, but few programs read them. */
export function indexFormat({ palette: { pixelFormat, entries } }: Required<Pick<Header, "palette">>) {
  return entries.length <= 256 && [rgb8, rgba8].some((each) => compatible(each, pixelFormat)) ? gray8 : undefined;
}

function colorMapBytes({ pixelFormat, entries }: Palette): Uint8Array {
  const { order } = (pixelFormat.hasAlpha ? bgra8 : bgr8).layout;
  return Uint8Array.from(entries.flatMap((entry) => order.map((color) => entry[color])));
}

export async function openTgaWriter(
  device: OutputDevice,
  header: WriterHeader,
  { rle, origin }: TgaWriteSettings,
  context: Context,
): Promise<Writer> {
  const { width, height, palette } = header;
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw unsupported(
      `A TGA holds at most ${LONGEST_SIDE} pixels on a side, not ${width}×${height}. Write PNG or TIFF.`,
    );
  }
  const pixelFormat = [bgr8, bgra8].find((each) => compatible(each, header.pixelFormat)) ?? header.pixelFormat;
  const colors: PixelFormat = palette?.pixelFormat ?? pixelFormat;
  const bitsPerPixel = pixelFormat === bgr555 ? 15 : pixelFormat.bitsPerPixel;
  const pixelBytes = bytesOf(bitsPerPixel);
  const { id, fields } = placeText(header.metadata.text ?? [], context);
  const start = headerBytes({
    idLength: id.length,
    imageType: palette ? "colorMapped" : "gray" in colors.channels ? "gray" : "trueColor",
    rle,
    colorMap: palette && { first: 0, length: palette.entries.length, entryBits: colors.hasAlpha ? 32 : 24 },
    width,
    height,
    bitsPerPixel,
    attributeBits: colors.hasAlpha ? colors.channels.alpha.bits : 0,
    origin,
  });
  const file = {
    layout: { pixelFormat, width, height, rowBytes: width * pixelBytes, ...directionsOf(origin) },
    before: concatBytes([start, latin1Bytes(id), ...(palette ? [colorMapBytes(palette)] : [])]),
    after: (position: number) => trailerBytes(position, colors.hasAlpha, fields, context),
    compress: rle ? compressor(width, pixelBytes, context) : undefined,
  };
  return rasterWriter(device, file, context);
}
