import { dataViewOf, exifMetadata, hasBytes, latin1Bytes, orientedExif } from "@gil-ts/codec";
import { deflateBytes } from "@gil-ts/codec/zlib";
import type { Context, Metadata, Point, ReadContext } from "@gil-ts/core";
import { chunkBytes, inflateMetadata, MAX_INTEGER, uint32Bytes } from "./chunks.js";
import type { ColorType } from "./color-type.js";

const METRES_PER_INCH = 0.0254;
const UNIT_METRE = 1;
/** Where the header of an ICC profile has its colour space and its signature. */
const [PROFILE_SPACE, PROFILE_SIGNATURE] = [16, 36];

const perMetre = (perInch: number) => Math.round(perInch / METRES_PER_INCH);

/** A whole number where the file could mean one, so that 300 does not come back as 299.9994. */
function perInch(stored: number): number {
  const exact = stored * METRES_PER_INCH;
  return perMetre(Math.round(exact)) === stored ? Math.round(exact) : exact;
}

function densityOf(data: Uint8Array, context: ReadContext): Point | undefined {
  if (data.length !== 9) return void context.warn("The pHYs chunk is broken, and was ignored.");
  const view = dataViewOf(data);
  const [x, y] = [perInch(view.getUint32(0)), perInch(view.getUint32(4))];
  // Without a unit, the numbers give only the shape of a pixel.
  return data[8] === UNIT_METRE && x > 0 && y > 0 ? { x, y } : undefined;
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

/** `chunks` holds data by chunk type. */
export async function metadataOf(
  chunks: ReadonlyMap<string, Uint8Array>,
  colorType: ColorType,
  context: ReadContext,
): Promise<Metadata> {
  const [eXIf, pHYs, iCCP] = ["eXIf", "pHYs", "iCCP"].map((type) => chunks.get(type));
  const density = pHYs && densityOf(pHYs, context);
  const icc = iCCP && (await profileOf(iCCP, colorType, context));
  return { ...(eXIf && exifMetadata(eXIf, context.warn)), ...(density && { density }), ...(icc && { icc }) };
}

/** The chunks that go between IHDR and the palette. */
export async function metadataChunks(
  metadata: Metadata,
  colorType: ColorType,
  context: Context,
): Promise<Uint8Array[]> {
  const { icc, density } = metadata;
  const chunks: Uint8Array[] = [];
  if (icc && profileFits(icc, colorType, context))
    chunks.push(chunkBytes("iCCP", latin1Bytes("ICC profile\0\0"), await deflateBytes(icc)));
  if (density) {
    const stored = [density.x, density.y].map(perMetre);
    if (stored.every((value) => value >= 1 && value <= MAX_INTEGER)) {
      chunks.push(chunkBytes("pHYs", ...stored.map(uint32Bytes), Uint8Array.of(UNIT_METRE)));
    } else context.warn(`PNG cannot hold a density of ${density.x}×${density.y}, so it is left out.`);
  }
  const exif = orientedExif(metadata);
  if (exif) chunks.push(chunkBytes("eXIf", exif));
  return chunks;
}
