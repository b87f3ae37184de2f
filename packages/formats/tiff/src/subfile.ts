import { type Directory, readDirectory, unlessDamaged } from "./directory.js";
import { FIELD } from "./fields.js";
import type { TiffFile } from "./file.js";

/** What a directory holds: a page, a reduced copy of a page or of its mask, or a transparency mask. */
export type SubfileKind = "page" | "reduced" | "mask";

/** Bits of NewSubfileType. The one between them marks a page of a document, as fax files do, and changes nothing. */
const [REDUCED, MASK] = [1, 4];
/** The value of SubfileType, which NewSubfileType replaced, for a reduced image. */
const OLD_REDUCED = 2;
/** SubIFDs is among this many first entries of a directory, since fewer fields have lower tags. */
const LEADING_ENTRIES = 64;
/** More children than a pyramid has levels. */
const MAX_CHILDREN = 32;
/** A camera's mosaic, linear raw and a depth map are not pictures that TIFF can show. */
const SENSOR_PHOTOMETRICS = [32803, 34892, 51177];

async function kindIn(directory: Directory): Promise<SubfileKind> {
  const [bits = 0] = await directory.numbers("NewSubfileType", 1);
  const [old] = await directory.numbers("SubfileType", 1);
  if (bits & REDUCED || old === OLD_REDUCED) return "reduced";
  return bits & MASK ? "mask" : "page";
}

/** It reads two entries at most, since it is asked of every directory before the first page opens. */
export async function kindOf(file: TiffFile, offset: number): Promise<SubfileKind> {
  if ((await file.unsignedAt(offset + (file.bigTiff ? 8 : 2), 2)) > FIELD.SubfileType) return "page";
  return (await kindIn(await readDirectory(file, offset, 2)).catch(unlessDamaged)) ?? "page";
}

/** The SubIFDs of a directory that can be read. Sensor data is of no kind. */
export async function childrenOf(parent: Directory): Promise<{ offset: number; kind?: SubfileKind }[]> {
  async function describe(offset: number) {
    const child = await readDirectory(parent.file, offset, LEADING_ENTRIES);
    const photometric = await child.integer("PhotometricInterpretation", 0);
    const shows = child.count("ImageWidth") > 0 && !SENSOR_PHOTOMETRICS.includes(photometric);
    return [{ offset, kind: shows ? await kindIn(child) : undefined }];
  }
  const children = [];
  for (const offset of (await parent.integers("SubIFDs", MAX_CHILDREN).catch(unlessDamaged)) ?? [])
    children.push(...((await describe(offset).catch(unlessDamaged)) ?? []));
  return children;
}

/** The offset of the full picture below the thumbnail at `offset`, where TIFF/EP puts it. */
export async function mainChildOf(file: TiffFile, offset: number): Promise<number | undefined> {
  const children = await childrenOf(await readDirectory(file, offset, LEADING_ENTRIES));
  return children.find(({ kind }) => kind === "page")?.offset;
}
