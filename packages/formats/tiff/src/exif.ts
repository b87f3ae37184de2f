import { dataViewOf, latin1Bytes } from "@gil-ts/codec";
import { type Directory, type Entry, entryBytes, ignoring, readDirectory } from "./directory.js";
import { DESCRIPTIVE_FIELD, FIELD } from "./fields.js";

// EXIF is a classic TIFF file without pixels. Ours has the page's byte order, so that values are copied as they are.

const [LONG, LAST_PLAIN_TYPE] = [4, 12];
const [HEADER_BYTES, ENTRY_BYTES, WORD_BYTES] = [8, 12, 4];
/** Microscopes put megabytes of XML in the description. That is no EXIF, which has to fit a JPEG segment. */
const MAX_DESCRIPTIVE_BYTES = 0xffff;

type Link = "ExifIFD" | "GPSIFD" | "InteroperabilityIFD";
const LINK_TAGS: readonly number[] = [FIELD.ExifIFD, FIELD.GPSIFD, FIELD.InteroperabilityIFD];

/** A field with its values, or a link with the fields of the directory that it leads to. */
interface Field extends Pick<Entry, "tag" | "typeCode" | "count"> {
  readonly value: Uint8Array | readonly Field[];
}

async function collect(
  directory: Directory,
  wanted: (entry: Entry) => boolean,
  links: readonly Link[],
): Promise<Field[]> {
  const { file } = directory;
  const broken = ignoring(file, "EXIF data");
  const fields: Field[] = [];
  for (const entry of directory.entries.values()) {
    // The later types are offsets, which would point nowhere, or are known only to BigTIFF.
    if (entry.typeCode > LAST_PLAIN_TYPE || LINK_TAGS.includes(entry.tag) || !wanted(entry)) continue;
    const value = await directory.bytesOf(entry).catch(broken);
    if (value) fields.push({ ...entry, value });
    await file.context.pause();
  }
  for (const link of links) {
    const offset = await directory.integer(link, 0).catch(broken);
    const linked = offset ? await readDirectory(file, offset).catch(broken) : undefined;
    const value = linked ? await collect(linked, () => true, link === "ExifIFD" ? ["InteroperabilityIFD"] : []) : [];
    if (value.length > 0) fields.push({ tag: FIELD[link], typeCode: LONG, count: 1, value });
  }
  return fields.sort((a, b) => a.tag - b.tag);
}

const tableBytes = (fields: readonly Field[]) => 2 + ENTRY_BYTES * fields.length + WORD_BYTES;

/** What a value takes outside its entry. Each starts on an even offset. */
function bytesOutside(value: Field["value"]): number {
  if (value instanceof Uint8Array) return value.length > WORD_BYTES ? value.length + (value.length % 2) : 0;
  return value.reduce((sum, field) => sum + bytesOutside(field.value), tableBytes(value));
}

function writeDirectory(exif: Uint8Array, start: number, fields: readonly Field[], little: boolean): void {
  const view = dataViewOf(exif);
  let free = start + tableBytes(fields);
  view.setUint16(start, fields.length, little);
  for (const [index, { tag, typeCode, count, value }] of fields.entries()) {
    const at = start + 2 + ENTRY_BYTES * index;
    const outside = bytesOutside(value);
    view.setUint16(at, tag, little);
    view.setUint16(at + 2, typeCode, little);
    view.setUint32(at + 4, count, little);
    if (outside > 0) view.setUint32(at + 8, free, little);
    if (value instanceof Uint8Array) exif.set(value, outside > 0 ? free : at + 8);
    else writeDirectory(exif, free, value, little);
    free += outside;
  }
}

/** The descriptive fields of a page with its EXIF and GPS directories, if it has any. */
export async function readExif(page: Directory): Promise<Uint8Array | undefined> {
  const tags: readonly number[] = Object.values(DESCRIPTIVE_FIELD);
  const descriptive = (entry: Entry) => tags.includes(entry.tag) && entryBytes(entry) <= MAX_DESCRIPTIVE_BYTES;
  const fields = await collect(page, descriptive, ["ExifIFD", "GPSIFD"]);
  if (fields.length === 0) return undefined;
  const { littleEndian, context } = page.file;
  const exif = context.allocate(HEADER_BYTES + bytesOutside(fields));
  exif.set(latin1Bytes(littleEndian ? "II*\0" : "MM\0*"));
  dataViewOf(exif).setUint32(4, HEADER_BYTES, littleEndian);
  writeDirectory(exif, HEADER_BYTES, fields, littleEndian);
  return exif;
}
