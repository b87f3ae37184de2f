import { ByteReader, corrupt, seekable } from "@gil-ts/codec";
import { type InputDevice, type Palette, type ReadContext, type ReaderInfo, rgb8 } from "@gil-ts/core";
import { fieldsFormat } from "./bit-fields.js";
import { OS2_V1_SIZE, storedRowBytes } from "./format.js";
import { type BmpDetails, type BmpHeader, peekHeader } from "./header.js";
import { INDEX_FORMATS } from "./pixel-formats.js";

/** A file of which everything but the pixels has been read. */
export interface BmpFile {
  /** Its `pixelOffset` has been checked, and corrected if need be. */
  readonly header: BmpHeader;
  readonly info: ReaderInfo<BmpDetails>;
  /** Somewhere before the pixels, unless it can seek. */
  readonly input: ByteReader;
}

/** Where the pixels start, and how many usable entries of the palette come before them. */
function layOut(header: BmpHeader, entryBytes: number, context: ReadContext) {
  const { packed, end, colorsUsed, pixelOffset, profile, details } = header;
  const reachable = details.bitsPerPixel in INDEX_FORMATS ? 2 ** details.bitsPerPixel : 0;
  const declared = colorsUsed || reachable;
  if (packed) {
    const afterPalette = end + declared * entryBytes;
    const profileBytes = profile?.offset === afterPalette ? profile.size : 0;
    return { pixelOffset: afterPalette + profileBytes, entries: Math.min(declared, reachable) };
  }
  if (pixelOffset === 0 || (pixelOffset === end && reachable > 0)) {
    // Some writers leave the offset out, and some forget to count the palette.
    context.warn("The offset of the pixels is wrong, so they were taken to follow the header and palette.");
    return { pixelOffset: end + declared * entryBytes, entries: Math.min(declared, reachable) };
  }
  // An OS/2 1.x file has no count, so only the room shows that its palette is short.
  const room = Math.floor((pixelOffset - end) / entryBytes);
  if (room < Math.min(1, reachable))
    throw corrupt(`The pixels are said to start at byte ${pixelOffset}, in the header.`);
  return { pixelOffset, entries: Math.min(declared, reachable, room) };
}

async function readPalette(input: ByteReader, count: number, entryBytes: number): Promise<Palette> {
  const bytes = await input.take(count * entryBytes);
  const entries = Array.from({ length: count }, (_, index) => {
    const [blue, green, red] = bytes.subarray(index * entryBytes);
    return { red, green, blue };
  });
  return { pixelFormat: rgb8, entries };
}

async function readProfile(input: ByteReader, { profile }: BmpHeader, context: ReadContext) {
  if (!profile) return undefined;
  if (profile.offset >= input.position && profile.offset + profile.size <= (input.device.size ?? Infinity)) {
    context.countMetadata(profile.size);
    const icc = context.allocate(profile.size);
    await input.seek(profile.offset);
    if ((await input.readUpTo(icc)) === icc.length) return icc;
  }
  context.warn("The ICC profile is not where the header says, and was ignored.");
  return undefined;
}

function minimumPixelBytes({ width, height, details: { compression, bitsPerPixel } }: BmpHeader): number {
  // Two bytes of RLE can end an image of any size.
  if (compression !== "none" && compression !== "bitFields") return 2;
  // The padding of the last row holds no pixels, and some writers leave it out.
  return (height - 1) * storedRowBytes(width, bitsPerPixel) + Math.ceil((width * bitsPerPixel) / 8);
}

/** Where the file should end, if its pixels take `pixelBytes`. */
export function endOfFile({ fileSize, pixelOffset, profile }: BmpHeader, pixelBytes: number): number {
  return Math.max(fileSize, pixelOffset + pixelBytes, profile ? profile.offset + profile.size : 0);
}

/** Reads the header, palette and profile. A profile after the pixels makes it buffer a device that cannot seek. */
export async function openBmp(device: InputDevice, context: ReadContext): Promise<BmpFile> {
  let input = new ByteReader(device);
  const stated = await peekHeader(input, context);
  const { width, height, density, color, profile, details } = stated;
  const entryBytes = details.headerSize === OS2_V1_SIZE ? 3 : 4;
  const { pixelOffset, entries } = layOut(stated, entryBytes, context);
  const header = { ...stated, pixelOffset };

  if (profile && profile.offset + profile.size > pixelOffset) input = await seekable(input, context);
  await input.seek(header.end);
  const palette = entries > 0 ? await readPalette(input, entries, entryBytes) : undefined;
  const icc = await readProfile(input, header, context);

  const info = {
    width,
    height,
    pixelFormat: details.masks ? fieldsFormat(details.masks) : (INDEX_FORMATS[details.bitsPerPixel] ?? rgb8),
    palette,
    metadata: { ...(density && { density }), ...(color && { color }), ...(icc && { icc }) },
    details,
    minimumFileBytes: pixelOffset + minimumPixelBytes(header),
  };
  return { header, info, input };
}
