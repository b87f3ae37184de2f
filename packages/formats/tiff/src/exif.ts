import { DESCRIPTIVE_FIELD, exifBytes, type Field, type IfdEntry, LAST_EXIF_TYPE } from "@gil-ts/codec/ifd";
import { type Directory, ignoring, readDirectory } from "./directory.js";
import { FIELD } from "./fields.js";

// EXIF is a classic TIFF file without pixels. Ours has the page's byte order, so that values are copied as they are.

/** Microscopes put megabytes of XML in the description. That is no EXIF, which has to fit a JPEG segment. */
export const MAX_DESCRIPTIVE_BYTES = 0xffff;

type Link = "ExifIFD" | "GPSIFD" | "InteroperabilityIFD";
const LINK_TAGS: readonly number[] = [FIELD.ExifIFD, FIELD.GPSIFD, FIELD.InteroperabilityIFD];

async function collect(
  directory: Directory,
  wanted: (entry: IfdEntry) => boolean,
  links: readonly Link[],
): Promise<Field[]> {
  const { file } = directory;
  const broken = ignoring(file, "EXIF data");
  const fields: Field[] = [];
  for (const entry of directory.entries.values()) {
    if (entry.type > LAST_EXIF_TYPE || LINK_TAGS.includes(entry.tag) || !wanted(entry)) continue;
    const bytes = await directory.bytesOf(entry).catch(broken);
    if (bytes) fields.push({ tag: entry.tag, type: entry.type, count: entry.count, bytes });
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
  const descriptive = (entry: IfdEntry) => tags.includes(entry.tag) && entry.length <= MAX_DESCRIPTIVE_BYTES;
  const fields = await collect(page, descriptive, ["ExifIFD", "GPSIFD"]);
  if (fields.length === 0) return undefined;
  const { littleEndian, context } = page.file;
  const exif = exifBytes(fields, littleEndian);
  context.reserve(exif.length);
  return exif;
}
