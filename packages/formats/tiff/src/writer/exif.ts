import { dataViewOf, hasBytes, swapBytes } from "@gil-ts/codec";
import type { Field } from "../directory-bytes.js";
import { LAST_EXIF_TYPE, TYPE, TYPES } from "../field-types.js";
import { DESCRIPTIVE_FIELD, FIELD, nameOf } from "../fields.js";

/** By the tag that leads to a directory, or 0 for the first: the links that it may have. */
const LINKS: Readonly<Record<number, readonly number[]>> = {
  0: [FIELD.ExifIFD, FIELD.GPSIFD],
  [FIELD.ExifIFD]: [FIELD.InteroperabilityIFD],
};
const ENTRY_BYTES = 12;
/** What a comment in UTF-16 starts with. */
const UNICODE = "UNICODE\0";

/** Turns the values of a field from big-endian to little-endian. Each takes `size` bytes. */
function swapValues(bytes: Uint8Array, tag: number, type: number, size: number): void {
  // Its type says only bytes, but readers take the text to be in the file's byte order.
  if (tag === FIELD.UserComment && hasBytes(bytes, UNICODE)) swapBytes(bytes.subarray(UNICODE.length), 2);
  else swapBytes(bytes, type === TYPE.RATIONAL || type === TYPE.SRATIONAL ? size / 2 : size);
}

/** The fields of EXIF that belong in a page's directory. Entries that point outside it are left out. */
export function exifFields(exif: Uint8Array): Field[] {
  const view = dataViewOf(exif);
  const little = exif[0] === 0x49;
  // Entries may share their values, which would make the copies far larger than the original.
  let budget = exif.length;

  function fieldAt(at: number, parent: number): Field | undefined {
    const [tag, type] = [view.getUint16(at, little), view.getUint16(at + 2, little)];
    const [count, position] = [view.getUint32(at + 4, little), view.getUint32(at + 8, little)];
    if (LINKS[parent]?.includes(tag)) return { tag, fields: fieldsAt(position, tag) };
    if (type > LAST_EXIF_TYPE || (parent === 0 && !nameOf(DESCRIPTIVE_FIELD, tag))) return undefined;
    const size = TYPES[type]?.[0] ?? 0;
    const length = size * count;
    const start = length > 4 ? position : at + 8;
    if (length === 0 || length > budget || start + length > exif.length) return undefined;
    budget -= length;
    const bytes = new Uint8Array(exif.subarray(start, start + length));
    if (!little) swapValues(bytes, tag, type, size);
    return { tag, type, count, bytes };
  }

  function fieldsAt(start: number, parent: number): Field[] {
    const count = start + 2 <= exif.length ? view.getUint16(start, little) : 0;
    const end = Math.min(start + 2 + count * ENTRY_BYTES, exif.length);
    const fields = new Map<number, Field | undefined>();
    for (let at = start + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
      const tag = view.getUint16(at, little);
      if (!fields.has(tag)) fields.set(tag, fieldAt(at, parent));
    }
    return [...fields.values()]
      .filter((field) => field !== undefined)
      .filter((field) => !("fields" in field) || field.fields.length > 0);
  }

  return exif.length < 8 ? [] : fieldsAt(view.getUint32(4, little), 0);
}
