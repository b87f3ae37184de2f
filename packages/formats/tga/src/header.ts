import { dataViewOf } from "@gil-ts/codec";

export const HEADER_BYTES = 18;

export type TgaImageType = "colorMapped" | "trueColor" | "gray";
export type TgaOrigin = "bottomLeft" | "bottomRight" | "topLeft" | "topRight";

/** Fields 1 to 5 of the Truevision TGA 2.0 specification. */
export interface TgaHeader {
  readonly idLength: number;
  readonly imageType: TgaImageType;
  readonly rle: boolean;
  /** Any type of image may have one, but only a colour-mapped one uses it. */
  readonly colorMap: { readonly first: number; readonly length: number; readonly entryBits: number } | undefined;
  readonly width: number;
  readonly height: number;
  readonly bitsPerPixel: number;
  readonly attributeBits: number;
  readonly origin: TgaOrigin;
  /** Rows are stored two or four apart, which only the first version of the format allowed. */
  readonly interleaved: boolean;
}

export const ORIGINS: readonly TgaOrigin[] = ["bottomLeft", "bottomRight", "topLeft", "topRight"];
/** The top bit of a packet's first byte marks a run, and the others count its pixels from 1. */
export const [RUN, LONGEST_PACKET] = [0x80, 128];

const RLE_FLAG = 8;
const IMAGE_TYPES = [undefined, "colorMapped", "trueColor", "gray"] as const;
const DEPTHS = { colorMapped: [8, 16], trueColor: [15, 16, 24, 32], gray: [8, 16] };

/** The whole bytes that a pixel or a colour map's entry takes. */
export const bytesOf = (bits: number) => Math.ceil(bits / 8);

export function directionsOf(origin: TgaOrigin): { bottomUp: boolean; rightToLeft: boolean } {
  return { bottomUp: origin.startsWith("bottom"), rightToLeft: origin.endsWith("Right") };
}

/** Undefined unless every field makes sense, which is the only sign that a file is a TGA. */
export function parseHeader(bytes: Uint8Array): TgaHeader | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  const fields = dataViewOf(bytes);
  const [idLength, colorMapType, typeCode] = bytes;
  const [first, length, width, height] = [3, 5, 12, 14].map((at) => fields.getUint16(at, true));
  const [entryBits, bitsPerPixel, descriptor] = [bytes[7], bytes[16], bytes[17]];
  const imageType = IMAGE_TYPES.at(typeCode & ~RLE_FLAG);
  const attributeBits = descriptor & 0x0f;
  const interleaving = descriptor >> 6;

  if (!imageType || !DEPTHS[imageType].includes(bitsPerPixel) || width === 0 || height === 0) return undefined;
  if (colorMapType > 1 || attributeBits > 8 || interleaving === 3) return undefined;
  const colorMap = colorMapType === 1 && length > 0 ? { first, length, entryBits } : undefined;
  // Some writers fill in the size of an entry even when there are none.
  if ((colorMap || entryBits !== 0) && !DEPTHS.trueColor.includes(entryBits)) return undefined;
  if (imageType === "colorMapped" && !(colorMap && first < 2 ** bitsPerPixel)) return undefined;

  return {
    idLength,
    imageType,
    rle: (typeCode & RLE_FLAG) !== 0,
    colorMap,
    width,
    height,
    bitsPerPixel,
    attributeBits,
    origin: ORIGINS[(descriptor >> 4) & 3],
    interleaved: interleaving !== 0,
  };
}

export function headerBytes(header: Omit<TgaHeader, "interleaved">): Uint8Array {
  const { imageType, rle, colorMap, width, height, bitsPerPixel, attributeBits, origin } = header;
  const bytes = new Uint8Array(HEADER_BYTES);
  const fields = dataViewOf(bytes);
  bytes[0] = header.idLength;
  bytes[2] = IMAGE_TYPES.indexOf(imageType) | (rle ? RLE_FLAG : 0);
  if (colorMap) {
    bytes[1] = 1;
    fields.setUint16(3, colorMap.first, true);
    fields.setUint16(5, colorMap.length, true);
    bytes[7] = colorMap.entryBits;
  }
  fields.setUint16(12, width, true);
  fields.setUint16(14, height, true);
  bytes[16] = bitsPerPixel;
  bytes[17] = (ORIGINS.indexOf(origin) << 4) | attributeBits;
  return bytes;
}
