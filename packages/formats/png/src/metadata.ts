import { concatBytes, dataViewOf, exifMetadata, latin1Bytes, orientedExif } from "@gil-ts/codec";
import { type Context, GilError, type Metadata, type Point, type ReadContext } from "@gil-ts/core";
import { chunkBytes, MAX_INTEGER, uint32Bytes } from "./chunks.js";
import { deflate, inflate } from "./zlib.js";

const METRES_PER_INCH = 0.0254;
const UNIT_METRE = 1;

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

async function profileOf(data: Uint8Array<ArrayBuffer>, context: ReadContext): Promise<Uint8Array | undefined> {
  const pieces: Uint8Array[] = [];
  try {
    // A name, a zero and the compression method come first.
    for await (const piece of inflate([data.subarray(data.indexOf(0) + 2)])) {
      context.countMetadata(piece.length);
      pieces.push(piece);
    }
    if (pieces.length > 0) return concatBytes(pieces);
  } catch (error) {
    if (!(error instanceof GilError && error.code === "CORRUPT")) throw error;
  }
  context.warn("The ICC profile is broken, and was ignored.");
  return undefined;
}

/** `chunks` holds data by chunk type. */
export async function metadataOf(
  chunks: ReadonlyMap<string, Uint8Array<ArrayBuffer>>,
  context: ReadContext,
): Promise<Metadata> {
  const [eXIf, pHYs, iCCP] = ["eXIf", "pHYs", "iCCP"].map((type) => chunks.get(type));
  const density = pHYs && densityOf(pHYs, context);
  const icc = iCCP && (await profileOf(iCCP, context));
  return { ...(eXIf && exifMetadata(eXIf, context.warn)), ...(density && { density }), ...(icc && { icc }) };
}

/** The chunks that go between IHDR and the palette. */
export async function metadataChunks(metadata: Metadata, context: Context): Promise<Uint8Array[]> {
  const { icc, density } = metadata;
  const chunks: Uint8Array[] = [];
  if (icc) chunks.push(chunkBytes("iCCP", latin1Bytes("ICC profile\0\0"), await deflate(icc)));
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
