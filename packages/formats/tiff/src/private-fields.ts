import { DESCRIPTIVE_FIELD, type IfdEntry, LAST_EXIF_TYPE, swapValues } from "@gil-ts/codec/ifd";
import type { Directory } from "./directory.js";
import { FIELD, nameOf } from "./fields.js";

/** A field that the library does not interpret, such as GDAL_METADATA. */
export interface TiffField {
  readonly tag: number;
  /** The field type (TIFF 6.0, section 2), such as 2 for ASCII. */
  readonly type: number;
  readonly count: number;
  /** The values, little-endian. */
  readonly bytes: Uint8Array;
}

declare module "@gil-ts/core" {
  interface Metadata {
    /** The private fields of a TIFF page. */
    readonly tiffFields?: readonly TiffField[];
  }
}

const FIRST_PRIVATE_TAG = 32768;
/** PageNumber and TargetPrinter are standard, but nothing else carries them. */
const STANDARD_TAGS = [297, 337];

/** Ranges of tags that hold offsets or a picture, or that are true only of the pixels as they are stored. */
const UNPORTABLE: readonly (readonly [first: number, last: number])[] = [
  [32995, 32998], // SGI's forerunners of ExtraSamples and SampleFormat
  [33421, 33422], // a camera's colour filter array
  [33628, 33631], // MetaMorph's stacks
  [33920, 33920], // Intergraph's georeferencing
  [34310, 34310], // Leaf's sensor data
  [34361, 34362], // FluoView's stacks
  [34377, 34377], // Photoshop's resources, with a thumbnail
  [34412, 34412], // Zeiss LSM
  [37724, 37724], // Photoshop's layers
  [50706, 50907], // DNG, with ImageJ's overlays
  [50931, 51125], // DNG
  [65024, 65024], // Kodak's directory
  [65420, 65458], // Hamamatsu NDPI
];

/** Whether a field is one that no other kind of metadata carries. */
function isPrivate(tag: number): boolean {
  const { GDAL_METADATA, Photoshop, UserComment } = FIELD;
  if ([...STANDARD_TAGS, GDAL_METADATA, Photoshop, UserComment].includes(tag)) return true;
  return tag >= FIRST_PRIVATE_TAG && !nameOf(FIELD, tag) && !nameOf(DESCRIPTIVE_FIELD, tag);
}

/** Whether a field may be copied into another file. */
export function isPortable({ tag, type }: Pick<TiffField, "tag" | "type">): boolean {
  return isPrivate(tag) && type <= LAST_EXIF_TYPE && !UNPORTABLE.some(([first, last]) => tag >= first && tag <= last);
}

export async function readPrivateFields(
  directory: Directory,
  read: (entry: IfdEntry) => Promise<Uint8Array | undefined>,
): Promise<TiffField[]> {
  const { littleEndian, context } = directory.file;
  const fields: TiffField[] = [];
  const left: number[] = [];
  for (const entry of directory.entries.values()) {
    const { tag, type, count } = entry;
    if (!isPrivate(tag)) continue;
    if (!isPortable(entry)) left.push(tag);
    const bytes = isPortable(entry) && (await read(entry));
    if (bytes && !littleEndian) swapValues(bytes, entry);
    if (bytes) fields.push({ tag, type, count, bytes });
    await context.pause();
  }
  if (left.length > 0) {
    const tags = left.slice(0, 8).join(", ");
    context.omit(`Private fields that would be false in another file (${tags}) are not read.`, "companion");
  }
  return fields;
}
