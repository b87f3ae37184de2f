import { concatBytes } from "@gil-ts/codec";
import { type Directory, type Entry, entryBytes, ignoring, readDirectory } from "./directory.js";
import { directoryBytes, type Field, fileHeader } from "./directory-bytes.js";
import { LAST_EXIF_TYPE } from "./field-types.js";
import { DESCRIPTIVE_FIELD, FIELD } from "./fields.js";

// EXIF is a classic TIFF file without pixels. Ours has the page's byte order, so that values are copied as they are.

const HEADER_BYTES = 8;
/** Microscopes put megabytes of XML in the description. That is no EXIF, which has to fit a JPEG segment. */
const MAX_DESCRIPTIVE_BYTES = 0xffff;

type Link = "ExifIFD" | "GPSIFD" | "InteroperabilityIFD";
const LINK_TAGS: readonly number[] = [FIELD.ExifIFD, FIELD.GPSIFD, FIELD.InteroperabilityIFD];

async function collect(
  directory: Directory,
  wanted: (entry: Entry) => boolean,
  links: readonly Link[],
): Promise<Field[]> {
  const { file } = directory;
  const broken = ignoring(file, "EXIF data");
  const fields: Field[] = [];
  for (const entry of directory.entries.values()) {
    if (entry.typeCode > LAST_EXIF_TYPE || LINK_TAGS.includes(entry.tag) || !wanted(entry)) continue;
    const bytes = await directory.bytesOf(entry).catch(broken);
    if (bytes) fields.push({ tag: entry.tag, type: entry.typeCode, count: entry.count, bytes });
    await file.context.pause();
  }
  for (const link of links) {
    const offset = await directory.integer(link, 0).catch(broken);
    const linked = offset ? await readDirectory(file, offset).catch(broken) : undefined;
    const inner = linked ? await collect(linked, () => true, link === "ExifIFD" ? ["InteroperabilityIFD"] : []) : [];
    if (inner.length > 0) fields.push({ tag: FIELD[link], fields: inner });
  }
  return fields;
}

/** The descriptive fields of a page with its EXIF and GPS directories, if it has any. */
export async function readExif(page: Directory): Promise<Uint8Array | undefined> {
  const tags: readonly number[] = Object.values(DESCRIPTIVE_FIELD);
  const descriptive = (entry: Entry) => tags.includes(entry.tag) && entryBytes(entry) <= MAX_DESCRIPTIVE_BYTES;
  const fields = await collect(page, descriptive, ["ExifIFD", "GPSIFD"]);
  if (fields.length === 0) return undefined;
  const { littleEndian, context } = page.file;
  const variant = { bigTiff: false, littleEndian };
  const exif = concatBytes([fileHeader(HEADER_BYTES, variant), directoryBytes(fields, HEADER_BYTES, variant)]);
  context.reserve(exif.length);
  return exif;
}
