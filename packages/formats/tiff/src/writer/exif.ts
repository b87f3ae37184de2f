import { dataViewOf, swapBytes } from "@gil-ts/codec";
import { DESCRIPTIVE_FIELD, FIELD, nameOf } from "../fields.js";
import type { Field } from "./directory.js";

/** By field type: the bytes of one number, and the numbers in one value. */
const TYPE_SIZES = [
  undefined,
  [1, 1],
  [1, 1],
  [2, 1],
  [4, 1],
  [4, 2],
  [1, 1],
  [1, 1],
  [2, 1],
  [4, 1],
  [4, 2],
  [4, 1],
  [8, 1],
];
/** By the tag that leads to a directory, or 0 for the first: the links that it may have. */
const LINKS: Readonly<Record<number, readonly number[]>> = {
  0: [FIELD.ExifIFD, FIELD.GPSIFD],
  [FIELD.ExifIFD]: [FIELD.InteroperabilityIFD],
};
const ENTRY_BYTES = 12;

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
    const [size = 0, numbers = 0] = TYPE_SIZES[type] ?? [];
    const length = size * numbers * count;
    const start = length > 4 ? position : at + 8;
    if (
      length === 0 ||
      length > budget ||
      start + length > exif.length ||
      (parent === 0 && !nameOf(DESCRIPTIVE_FIELD, tag))
    )
      return undefined;
    budget -= length;
    const bytes = new Uint8Array(exif.subarray(start, start + length));
    if (!little) swapBytes(bytes, size);
    return { tag, type, count, bytes };
  }

  function fieldsAt(start: number, parent: number): Field[] {
    const count = start + 2 <= exif.length ? view.getUint16(start, little) : 0;
    const fields = new Map<number, Field | undefined>();
    for (
      let at = start + 2;
      at < start + 2 + count * ENTRY_BYTES && at + ENTRY_BYTES <= exif.length;
      at += ENTRY_BYTES
    ) {
      const tag = view.getUint16(at, little);
      if (!fields.has(tag)) fields.set(tag, fieldAt(at, parent));
    }
    return [...fields.values()]
      .filter((field) => field !== undefined)
      .filter((field) => !("fields" in field) || field.fields.length > 0);
  }

  return exif.length < 8 ? [] : fieldsAt(view.getUint32(4, little), 0);
}
