import { ByteReader, corrupt, memoryInput, readToEnd, truncated, unsupported } from "@gil-ts/codec";
import { type ZeroAlpha, zeroIsOpaque } from "@gil-ts/codec/raster";
import {
  gray8,
  gray16,
  grayAlpha8,
  type InputDevice,
  type PixelFormat,
  type ReadContext,
  type ReaderInfo,
  rgb8,
  rgba8,
} from "@gil-ts/core";
import { opaqueIfClear, paletteOf } from "./colors.js";
import { readExtension, type TgaExtension, textOf } from "./extension.js";
import {
  bytesOf,
  HEADER_BYTES,
  LONGEST_PACKET,
  parseHeader,
  type TgaHeader,
  type TgaImageType,
  type TgaOrigin,
} from "./header.js";
import { textEntries } from "./text.js";

export interface TgaDetails {
  readonly imageType: TgaImageType;
  readonly rle: boolean;
  readonly bitsPerPixel: number;
  /** How many bits of a pixel the header says are not colour. */
  readonly attributeBits: number;
  /** The corner of the first pixel in the file. Images are always read upright. */
  readonly origin: TgaOrigin;
  /** The image ID, as text. */
  readonly id: string;
  /** It is at the file's end, so on a device that cannot seek it is only read if the file may have alpha. */
  readonly extension?: TgaExtension;
}

/** A file of which everything but the pixels has been read. */
export interface TgaFile {
  readonly header: TgaHeader;
  /** Its palette starts at the colour map's first entry, so `colorMap.first` must be taken from each index. */
  readonly info: ReaderInfo<TgaDetails>;
  /** At the first pixel. */
  readonly input: ByteReader;
}

/** Whether the header alone points to alpha. Many writers of 32-bit files forget to count the attribute bits. */
function mayHaveAlpha({ imageType, colorMap, bitsPerPixel, attributeBits }: TgaHeader): boolean {
  const colorBits = imageType === "colorMapped" ? colorMap?.entryBits : bitsPerPixel;
  return colorBits === 32 || (colorBits === 16 && attributeBits > 0);
}

/** Whether a file with room for alpha also says that it uses it. */
export function declaresAlpha({ attributeBits }: TgaHeader, extension: TgaExtension | undefined): boolean {
  return attributeBits > 0 || extension?.attributes !== undefined;
}

function pixelFormatOf({ imageType, bitsPerPixel }: TgaHeader, hasAlpha: boolean): PixelFormat {
  if (imageType === "colorMapped") return bitsPerPixel === 8 ? gray8 : gray16;
  if (imageType === "gray") return hasAlpha ? grayAlpha8 : gray8;
  return hasAlpha ? rgba8 : rgb8;
}

function minimumPixelBytes({ width, height, bitsPerPixel, rle }: TgaHeader): number {
  const pixelBytes = bytesOf(bitsPerPixel);
  return rle ? Math.ceil((width * height) / LONGEST_PACKET) * (1 + pixelBytes) : width * height * pixelBytes;
}

async function peekHeader(input: ByteReader): Promise<TgaHeader> {
  if (!(await input.fill(HEADER_BYTES))) throw truncated("The file ends inside its header. Fetch or copy it again.");
  const header = parseHeader(input.buffered);
  if (!header) throw corrupt("The header is not that of a TGA file.");
  if (header.interleaved) throw unsupported("TGA with interleaved rows is not supported. Save it without them.");
  if (header.imageType === "gray" && header.bitsPerPixel === 16 && header.attributeBits === 0) {
    // Programs write both 16-bit gray and gray with alpha this way.
    throw unsupported("16-bit gray TGA without attribute bits has no agreed meaning. Save it as PNG or TIFF.");
  }
  return header;
}

/** Reads all but the pixels. If the file's end decides whether it has alpha, it buffers a device that cannot seek. */
export async function openTga(
  device: InputDevice,
  context: ReadContext,
  zeroAlpha: ZeroAlpha = "auto",
): Promise<TgaFile> {
  let input = new ByteReader(device);
  const header = await peekHeader(input);
  const { width, height, imageType, rle, bitsPerPixel, attributeBits, origin, colorMap } = header;
  if (mayHaveAlpha(header) && (!device.seek || device.size === undefined)) {
    input = new ByteReader(memoryInput(await readToEnd(input, context)));
  }
  await input.skip(HEADER_BYTES);
  const id = textOf(await input.take(header.idLength));
  const extension = await readExtension(input, context);
  const attributes = extension?.attributes ?? "alpha";
  const hasAlpha = mayHaveAlpha(header) && (attributes === "alpha" || attributes === "premultipliedAlpha");
  const premultiplied = hasAlpha && attributes === "premultipliedAlpha";

  let palette: ReaderInfo["palette"];
  if (colorMap) {
    const entryBytes = bytesOf(colorMap.entryBits);
    const bytes = await input.take(colorMap.length * entryBytes);
    if (imageType === "colorMapped") {
      if (premultiplied) throw unsupported("A premultiplied colour map is not supported. Save it in true colour.");
      const reachable = 2 ** bitsPerPixel - colorMap.first;
      palette = paletteOf(bytes.subarray(0, reachable * entryBytes), colorMap.entryBits, hasAlpha);
      if (hasAlpha && zeroIsOpaque(zeroAlpha, declaresAlpha(header, extension))) palette = opaqueIfClear(palette);
    }
  }

  const text = textEntries(id, extension);
  const info = {
    width,
    height,
    pixelFormat: pixelFormatOf(header, hasAlpha),
    palette,
    premultiplied,
    ...(text.length > 0 && { metadata: { text } }),
    details: { imageType, rle, bitsPerPixel, attributeBits, origin, id, ...(extension && { extension }) },
    minimumFileBytes: input.position + minimumPixelBytes(header),
  };
  return { header, info, input };
}
