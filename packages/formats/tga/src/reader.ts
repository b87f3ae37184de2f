import { type ByteReader, concatBytes } from "@gil-ts/codec";
import { type RasterInput, rasterReader, type ZeroAlpha, zeroIsOpaque } from "@gil-ts/codec/raster";
import {
  bgr8,
  bgra8,
  copyPixels,
  grayAlpha8,
  type InputDevice,
  type PixelFormat,
  type ReadContext,
  type Reader,
  transformChannels,
  transformPixels,
} from "@gil-ts/core";
import { endsWithFooter, FOOTER_BYTES } from "./extension.js";
import { bytesOf, directionsOf } from "./header.js";
import { declaresAlpha, openTga, type TgaDetails, type TgaFile } from "./open.js";
import { packetDecoder } from "./packets.js";
import { bgr555, bgra5551 } from "./pixel-formats.js";

interface TgaReadSettings {
  readonly zeroAlpha: ZeroAlpha;
}

/** The format in which to see the file's pixels, and the way from it to the Reader's if a copy will not do. */
function storedPixels({ header, info }: TgaFile): { stored: PixelFormat } & Pick<RasterInput, "unpack"> {
  const { imageType, bitsPerPixel, colorMap } = header;
  const { pixelFormat } = info;
  if (imageType === "colorMapped" && colorMap?.first) {
    const [{ first }, max] = [colorMap, 2 ** bitsPerPixel - 1];
    // An index below the first wraps to beyond the palette's end, where it is reported like any other without an entry.
    return {
      stored: pixelFormat,
      unpack: (indices, into) => transformChannels(indices, into, (index) => (index - first) & max),
    };
  }
  if (imageType === "gray" && bitsPerPixel === 16 && !pixelFormat.hasAlpha) {
    return { stored: grayAlpha8, unpack: (padded, into) => copyPixels(padded.nthChannel(0), into) };
  }
  if (imageType !== "trueColor") return { stored: pixelFormat };
  if (bitsPerPixel <= 16) return { stored: pixelFormat.hasAlpha ? bgra5551 : bgr555 };
  if (bitsPerPixel === 24) return { stored: bgr8 };
  if (pixelFormat.hasAlpha) return { stored: bgra8 };
  return {
    stored: bgra8,
    unpack: (padded, into) => transformPixels(padded, into, ({ red, green, blue }) => ({ red, green, blue })),
  };
}

/** Alpha takes the highest bits of a pixel. */
function alphaMask({ bitsPerPixel, channels }: PixelFormat): number {
  return channels.alpha.max * 2 ** (bitsPerPixel - channels.alpha.bits);
}

/** Room for an extension area and its tables. A longer trailer counts as metadata, so that a limit ends an endless one. */
const FREE_TRAILER_BYTES = 512 * 1024;

/** Version 2.0 allows anything between the pixels and its footer. */
async function endsProperly(rest: ByteReader, context: ReadContext): Promise<boolean> {
  if (await rest.atEnd()) return true;
  await rest.seek(Math.max(rest.position, (rest.device.size ?? 0) - FOOTER_BYTES));
  let last = new Uint8Array(0);
  for (let passed = 0; await rest.fill(); await context.pause()) {
    passed += rest.buffered.length;
    if (passed > FREE_TRAILER_BYTES) context.countMetadata(rest.buffered.length);
    last = concatBytes([last, rest.buffered.subarray(-FOOTER_BYTES)]).subarray(-FOOTER_BYTES);
    rest.advance(rest.buffered.length);
  }
  return endsWithFooter(last);
}

export async function openTgaReader(
  device: InputDevice,
  { zeroAlpha }: TgaReadSettings,
  context: ReadContext,
): Promise<Reader<TgaDetails>> {
  const file = await openTga(device, context, zeroAlpha);
  const { header, info, input } = file;
  const { width, height, bitsPerPixel, origin } = header;
  const { stored, unpack } = storedPixels(file);
  const doubtful = info.pixelFormat.hasAlpha && zeroIsOpaque(zeroAlpha, declaresAlpha(header, info.details?.extension));
  const raster: RasterInput = {
    input,
    start: input.position,
    layout: { pixelFormat: stored, width, height, rowBytes: width * bytesOf(bitsPerPixel), ...directionsOf(origin) },
    runs: header.rle ? packetDecoder(header, context) : undefined,
    doubtfulAlpha: doubtful ? alphaMask(stored) : undefined,
    unpack,
    async checkEnd(rest) {
      if (!(await endsProperly(rest, context))) context.warn("There are bytes after the end of the image.");
    },
  };
  const pixelFormat = stored.storage === "packed" ? stored : info.pixelFormat;
  return rasterReader({ ...info, pixelFormat }, raster, context);
}
