import { concatBytes, corrupt, dataViewOf, type ForwardReader, hasBytes, latin1Bytes } from "@gil-ts/codec";
import {
  type GilError,
  grayAlpha8,
  grayAlpha16,
  type Metadata,
  type PixelFormat,
  type ReadContext,
  type ReaderInfo,
  rgba8,
  rgba16,
  type Size,
  tightRowBytes,
} from "@gil-ts/core";
import { passesOf } from "./adam7.js";
import {
  type Chunk,
  chunkBytes,
  IHDR_BYTES,
  MAX_INTEGER,
  readChunk,
  readChunkStart,
  skipChunk,
  uint32Bytes,
  uint32sOf,
} from "./chunks.js";
import { COLOR_TYPES, type ColorType } from "./color-type.js";
import type { EarlyChunks } from "./early-chunks.js";
import { SIGNATURE } from "./format.js";
import { metadataOf } from "./metadata.js";
import { paletteOf } from "./palette.js";
import type { PngText } from "./text.js";

export interface PngDetails {
  readonly colorType: ColorType;
  /** Of a sample or an index. */
  readonly bitDepth: number;
  readonly interlaced: boolean;
  /** Whether the file is an APNG. */
  readonly animated: boolean;
  /** As the file states it, such as 0.45455. Reading never applies it. */
  readonly gamma?: number;
  /** In the order of the file. What follows the pixels is there only with the setting `lateMetadata`. */
  readonly text?: readonly PngText[];
}

/** What IHDR says. */
export interface ImageHeader extends Size, Pick<PngDetails, "colorType" | "bitDepth" | "interlaced"> {
  /** A pixel as the file stores it. */
  readonly storedFormat: PixelFormat;
}

export interface PngHeader extends ImageHeader {
  readonly info: ReaderInfo<PngDetails> & { readonly metadata: Metadata; readonly details: PngDetails };
  /** The stored samples of the one colour that is transparent. */
  readonly colorKey: readonly number[] | undefined;
  /** The first IDAT or fdAT chunk, whose data comes next. */
  readonly firstData: Chunk;
  /** What the caller must do to read the text and EXIF after the pixels. It is absent if they have been read. */
  readonly lateAdvice?: string;
  /** Takes what ended the image data, where frames may follow. By default, the rest of the file is checked. */
  readonly afterData?: (next: Chunk | GilError) => Promise<void>;
}

/** Deflate expands by at most this much: 258 bytes from two bits. */
const MAX_EXPANSION = 1032;

/** The length of the image data once it is inflated: every row of every pass, each after its filter byte. */
export function filteredBytes(image: ImageHeader): number {
  const passes: Size[] = image.interlaced ? passesOf(image) : [image];
  return passes.reduce((sum, { width, height }) => sum + height * (1 + tightRowBytes(image.storedFormat, width)), 0);
}

/** Reads the signature and IHDR. */
export async function readImageHeader(input: ForwardReader, context: ReadContext): Promise<ImageHeader> {
  if (!hasBytes(await input.take(SIGNATURE.length), SIGNATURE)) {
    throw corrupt("The PNG signature is damaged, as by a transfer in text mode. Fetch or copy the file again.");
  }
  const chunk = await readChunkStart(input);
  const data = chunk.type === "IHDR" ? await readChunk(input, chunk, context) : await skipChunk(input, chunk, context);
  if (!data || data.length !== IHDR_BYTES) throw corrupt("The file does not start with a valid IHDR chunk.");
  const [width, height] = uint32sOf(data.subarray(0, 8), 2);
  const [bitDepth, code, compression, filter, interlace] = data.subarray(8);
  if ([width, height].some((side) => side < 1 || side > MAX_INTEGER))
    throw corrupt(`The header gives an impossible size, ${width}×${height}.`);
  // Object.keys forgets the type of the keys.
  const colorType = (Object.keys(COLOR_TYPES) as ColorType[]).find((name) => COLOR_TYPES[name].code === code);
  const storedFormat = colorType && COLOR_TYPES[colorType].byDepth[bitDepth];
  if (!colorType || !storedFormat) throw corrupt(`PNG has no colour type ${code} with a bit depth of ${bitDepth}.`);
  if (compression !== 0 || filter !== 0 || interlace > 1)
    throw corrupt("The header names an unknown method of compression, filtering or interlacing.");
  return { width, height, colorType, bitDepth, interlaced: interlace === 1, storedFormat };
}

function colorKeyOf(
  data: Uint8Array | undefined,
  { colorType, bitDepth }: ImageHeader,
  context: ReadContext,
): number[] | undefined {
  if (!data || colorType === "palette") return undefined;
  const length = colorType === "gray" ? 1 : colorType === "rgb" ? 3 : undefined;
  if (!length || data.length !== 2 * length)
    return void context.warn("The tRNS chunk does not fit the colour type, and was ignored.");
  return Array.from({ length }, (_, index) => dataViewOf(data).getUint16(2 * index) % 2 ** bitDepth);
}

/** The narrowest pixel format that holds the image's colours and alpha. */
export function formatWithAlpha({ colorType, bitDepth }: ImageHeader): PixelFormat {
  if (colorType.startsWith("gray")) return bitDepth === 16 ? grayAlpha16 : grayAlpha8;
  return bitDepth === 16 ? rgba16 : rgba8;
}

/** The header of the default image, without text or colour chunks. `input` must be at the data of `firstData`. */
export async function stillHeaderOf(
  input: ForwardReader,
  image: ImageHeader,
  { single: chunks, firstData }: EarlyChunks,
  context: ReadContext,
): Promise<PngHeader> {
  const { width, height, colorType, bitDepth, interlaced, storedFormat } = image;
  const metadata = await metadataOf(chunks, colorType, context);
  const colorKey = colorKeyOf(chunks.get("tRNS"), image, context);
  const info = {
    width,
    height,
    pixelFormat: colorKey ? formatWithAlpha(image) : storedFormat,
    ...(colorType === "palette" && { palette: paletteOf(chunks.get("PLTE"), chunks.get("tRNS")) }),
    metadata,
    details: { colorType, bitDepth, interlaced, animated: chunks.has("acTL") },
    minimumFileBytes: input.position + Math.floor(filteredBytes(image) / MAX_EXPANSION),
  };
  return { ...image, info, colorKey, firstData };
}

/** The signature and IHDR. */
export function headerBytes({
  width,
  height,
  bitDepth,
  colorType,
  interlaced,
}: Omit<ImageHeader, "storedFormat">): Uint8Array {
  const methods = Uint8Array.of(bitDepth, COLOR_TYPES[colorType].code, 0, 0, Number(interlaced));
  return concatBytes([latin1Bytes(SIGNATURE), chunkBytes("IHDR", uint32Bytes(width), uint32Bytes(height), methods)]);
}
