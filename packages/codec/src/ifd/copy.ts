import { concatBytes, hasBytes, swapBytes } from "../bytes.js";
import { bytesOf, childIfd, type Ifd, type IfdEntry } from "./parse.js";
import { DESCRIPTIVE_FIELD, EXIF_IFD, GPS_IFD, INTEROPERABILITY_IFD, LAST_EXIF_TYPE, TYPE } from "./tags.js";
import { directoryBytes, type Field, fileHeader } from "./write.js";

const HEADER_BYTES = 8;
const USER_COMMENT = 37510;
/** What a comment in UTF-16 starts with. */
const UNICODE = "UNICODE\0";

/** Turns the values of a field from big-endian to little-endian, in place. */
export function swapValues(bytes: Uint8Array, { tag, type, count }: IfdEntry): void {
  const size = bytes.length / count;
  // Its type says only bytes, but readers take the text to be in the file's byte order.
  if (tag === USER_COMMENT && hasBytes(bytes, UNICODE)) swapBytes(bytes.subarray(UNICODE.length), 2);
  else swapBytes(bytes, type === TYPE.RATIONAL || type === TYPE.SRATIONAL ? size / 2 : size);
}

/**
 * Little-endian copies of the descriptive fields in a file's first directory, and of its EXIF and GPS directories.
 * Entries that point outside the file are left out, and so are those that are not `wanted`.
 */
export function exifFields(first: Ifd, wanted: (entry: IfdEntry) => boolean = () => true): Field[] {
  const descriptive: readonly number[] = Object.values(DESCRIPTIVE_FIELD);
  // Entries may share their values, which would make the copies far larger than the original.
  let budget = first.bytes.length;

  function fieldOf(ifd: Ifd, entry: IfdEntry, links: readonly number[]): Field[] {
    const { tag, type, count, length } = entry;
    if (links.includes(tag)) {
      const fields = fieldsOf(childIfd(ifd, tag), tag === EXIF_IFD ? [INTEROPERABILITY_IFD] : []);
      return fields.length > 0 ? [{ tag, fields }] : [];
    }
    if (type > LAST_EXIF_TYPE || (ifd === first && !descriptive.includes(tag)) || !wanted(entry)) return [];
    if (length > budget || bytesOf(ifd, tag).length < length) return [];
    budget -= length;
    const bytes = new Uint8Array(bytesOf(ifd, tag));
    if (!ifd.little) swapValues(bytes, entry);
    return [{ tag, type, count, bytes }];
  }

  function fieldsOf(ifd: Ifd | undefined, links: readonly number[]): Field[] {
    return ifd ? [...ifd.entries.values()].flatMap((entry) => fieldOf(ifd, entry, links)) : [];
  }

  return fieldsOf(first, [EXIF_IFD, GPS_IFD]);
}

/** EXIF with these fields, whose values have the given byte order. */
export function exifBytes(fields: readonly Field[], littleEndian: boolean): Uint8Array {
  const variant = { bigTiff: false, littleEndian };
  return concatBytes([fileHeader(HEADER_BYTES, variant), directoryBytes(fields, HEADER_BYTES, variant)]);
}
