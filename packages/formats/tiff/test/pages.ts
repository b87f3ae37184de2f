// Builds little-endian files of one-pixel pages, with the directories first and the pixels last.
import { directoryBytes, fileHeader, integerBytes } from "@gil-ts/codec/ifd";
import { FIELD } from "../src/fields.js";

const variant = { bigTiff: false, littleEndian: true };

export const text = (value) => ({ type: 2, count: value.length + 1, bytes: Buffer.from(`${value}\0`) });

/** A page whose pixel is the byte of the data at `index`. A field is a number, `{ child }` or `{ type, count, bytes }`. */
export const dot = (index, fields = {}) => ({
  ImageWidth: 1,
  ImageLength: 1,
  BitsPerSample: 8,
  PhotometricInterpretation: 1,
  StripOffsets: index,
  StripByteCounts: 1,
  ...fields,
});

function fieldsOf(page, dataStart) {
  return Object.entries(page).map(([name, value]) => {
    const tag = FIELD[name] ?? Number(name);
    if (name === "StripOffsets") return { tag, positions: [dataStart + value] };
    if (typeof value === "number") return { tag, type: 4, count: 1, bytes: integerBytes(4, [value], true) };
    return value.child ? { tag, fields: fieldsOf(value.child, dataStart) } : { tag, ...value };
  });
}

export function fileOf(pages, data = [0, 1, 2, 3]) {
  const sizes = pages.map((page) => directoryBytes(fieldsOf(page, 0), 0, variant).length);
  const dataStart = sizes.reduce((sum, size) => sum + size, 8);
  let end = 8;
  const directories = pages.map((page, index) => {
    end += sizes[index];
    return directoryBytes(fieldsOf(page, dataStart), end - sizes[index], variant, end < dataStart ? end : 0);
  });
  return Buffer.concat([fileHeader(8, variant), ...directories, Buffer.from(data)]);
}
