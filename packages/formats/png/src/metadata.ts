import { exifMetadata, hasBytes, latin1Bytes, orientedExif } from "@gil-ts/codec";
import { deflateBytes } from "@gil-ts/codec/zlib";
import type { Context, Metadata, ReadContext } from "@gil-ts/core";
import { chunkBytes, inflateMetadata, MAX_INTEGER, uint32Bytes, uint32sOf } from "./chunks.js";
import type { ColorType } from "./color-type.js";

const METRES_PER_INCH = 0.0254;
const UNIT_METRE = 1;
/** A pixel's shape that is not given in whole numbers is scaled so that its larger number is this. */
const RATIO_SCALE = 1_000_000;
/** Where the header of an ICC profile has its colour space and its signature. */
const PROFILE_SPACE = 16;
const PROFILE_SIGNATURE = 36;

const perMetre = (perInch: number) => Math.round(perInch / METRES_PER_INCH);

/** A whole number where the file could mean one, so that 300 does not come back as 299.9994. */
function perInch(stored: number): number {
  const exact = stored * METRES_PER_INCH;
  return perMetre(Math.round(exact)) === stored ? Math.round(exact) : exact;
}

function pixelSizeOf(data: Uint8Array, context: ReadContext): Metadata | undefined {
  if (data.length !== 9) return void context.warn("The pHYs chunk is broken, and was ignored.");
  const [x, y] = uint32sOf(data.subarray(0, 8), 2);
  if (!x || !y) return undefined;
  if (data[8] === UNIT_METRE) return { density: { x: perInch(x), y: perInch(y) } };
  // Without a unit, the numbers give only the shape of a pixel.
  return x === y ? undefined : { resolution: { x, y } };
}

/** The pHYs chunk, if there is anything for it to say. */
function pixelSizeChunks({ density, resolution }: Metadata, context: Context): Uint8Array[] {
  const given = density ?? resolution;
  if (!given) return [];
  const { x, y } = given;
  const scale = Number.isInteger(x) && Number.isInteger(y) ? 1 : RATIO_SCALE / Math.max(x, y);
  const stored = [x, y].map((value) => (density ? perMetre(value) : Math.round(value * scale)));
  if (!density && resolution?.unit) context.warn(`PNG cannot hold the unit "${resolution.unit}", so it is left out.`);
  if (stored.every((value) => value >= 1 && value <= MAX_INTEGER))
    return [chunkBytes("pHYs", ...stored.map(uint32Bytes), Uint8Array.of(density ? UNIT_METRE : 0))];
  context.warn(`PNG cannot hold a density of ${x}×${y}, so it is left out.`);
  return [];
}

/** Gray pixels need a gray profile, and all others an RGB one (section 11.3.2.3). Warns of any other. */
function profileFits(icc: Uint8Array, colorType: ColorType, context: Context): boolean {
  const space = colorType === "gray" || colorType === "grayAlpha" ? "GRAY" : "RGB ";
  if (!hasBytes(icc, "acsp", PROFILE_SIGNATURE) || hasBytes(icc, space, PROFILE_SPACE)) return true;
  context.warn(`The ICC profile is not for ${space === "GRAY" ? "gray" : "RGB"} pixels, so it is left out.`);
  return false;
}

async function profileOf(
  data: Uint8Array,
  colorType: ColorType,
  context: ReadContext,
): Promise<Uint8Array | undefined> {
  // A name, a zero and the compression method come first.
  const icc = await inflateMetadata(data.subarray(data.indexOf(0) + 2), context);
  if (!icc?.length) return void context.warn("The ICC profile is broken, and was ignored.");
  return profileFits(icc, colorType, context) ? icc : undefined;
}

/** The profile, the size of a pixel and EXIF. `chunks` holds data by chunk type. */
export async function metadataOf(
  chunks: ReadonlyMap<string, Uint8Array>,
  colorType: ColorType,
  context: ReadContext,
): Promise<Metadata> {
  const [eXIf, pHYs, iCCP] = ["eXIf", "pHYs", "iCCP"].map((type) => chunks.get(type));
  const pixelSize = pHYs && pixelSizeOf(pHYs, context);
  const icc = iCCP && (await profileOf(iCCP, colorType, context));
  return { ...(eXIf && exifMetadata(eXIf, context.warn)), ...pixelSize, ...(icc && { icc }) };
}

/** Gives the chunks that describe the colours, beside `icc` if a profile is being written. */
export type ColorWriter = (icc: Uint8Array | undefined) => Uint8Array[];

/** The chunks that go between IHDR and the palette. */
export async function metadataChunks(
  metadata: Metadata,
  colorType: ColorType,
  context: Context,
  colorWriter?: ColorWriter,
): Promise<Uint8Array[]> {
  const icc = metadata.icc && profileFits(metadata.icc, colorType, context) ? metadata.icc : undefined;
  const chunks = colorWriter?.(icc) ?? [];
  if (icc) chunks.push(chunkBytes("iCCP", latin1Bytes("ICC profile\0\0"), await deflateBytes(icc)));
  chunks.push(...pixelSizeChunks(metadata, context));
  const exif = orientedExif(metadata);
  if (exif) chunks.push(chunkBytes("eXIf", exif));
  return chunks;
}
