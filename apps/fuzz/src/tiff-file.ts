import { setField } from "./mutations.js";

/** Numbers are LONGs, text is ASCII, bytes are UNDEFINED, and an object is a link to another directory. */
export type Fields = { readonly [tag: number]: number | readonly number[] | string | Uint8Array | Fields };

/** Where the data of a `tiffFile` starts. */
export const DATA = 8;
const [ASCII, LONG, UNDEFINED] = [2, 4, 7];

/** A classic TIFF file made by hand. */
export function tiffFile(data: Uint8Array, pages: readonly Fields[], little = true): Buffer {
  const head = Buffer.from(little ? "II*\0...." : "MM\0*....");
  const parts: Uint8Array[] = [];
  let end = 0;
  function append(bytes: Uint8Array): number {
    parts.push(bytes);
    end += bytes.length;
    return end - bytes.length;
  }

  function longs(values: readonly number[]): Buffer {
    const bytes = Buffer.alloc(4 * values.length);
    for (const [index, value] of values.entries()) setField(bytes, [4 * index, 4], value, little);
    return bytes;
  }

  function encode(value: Fields[number]): [type: number, bytes: Uint8Array] {
    if (typeof value === "string") return [ASCII, Buffer.from(`${value}\0`)];
    if (value instanceof Uint8Array) return [UNDEFINED, value];
    if (typeof value === "number") return [LONG, longs([value])];
    return [LONG, longs(Array.isArray(value) ? value : [directory(value, 0)])];
  }

  function directory(fields: Fields, next: number): number {
    const entries = Object.entries(fields);
    const table = Buffer.alloc(6 + 12 * entries.length);
    const start = append(table);
    setField(table, [0, 2], entries.length, little);
    setField(table, [table.length - 4, 4], next, little);
    for (const [index, [tag, value]] of entries.entries()) {
      const [at, [type, bytes]] = [2 + 12 * index, encode(value)];
      setField(table, [at, 2], Number(tag), little);
      setField(table, [at + 2, 2], type, little);
      setField(table, [at + 4, 4], type === LONG ? bytes.length / 4 : bytes.length, little);
      table.set(bytes.length > 4 ? longs([append(bytes)]) : bytes, at + 8);
    }
    return start;
  }

  append(head);
  append(data);
  const first = pages.reduceRight<number>((next, fields) => directory(fields, next), 0);
  setField(head, [4, 4], first, little);
  return Buffer.concat(parts);
}

/** One strip of 8-bit gray, unless `fields` say otherwise. */
export function stripFields(data: Uint8Array, width: number, height: number, fields: Fields = {}): Fields {
  return { 256: width, 257: height, 258: 8, 262: 1, 273: DATA, 279: data.length, ...fields };
}

export function stripFile(data: Uint8Array, width: number, height: number, fields?: Fields, little = true): Buffer {
  return tiffFile(data, [stripFields(data, width, height, fields)], little);
}

/** EXIF with a camera, a density, GPS and interoperability directories, and a thumbnail's directory. */
export function exifFile(little = true, fields: Fields = {}): Buffer {
  const exif = { 36864: Buffer.from("0232"), 36867: "2020:01:02 03:04:05", 40965: { 1: "R98" } };
  const first = { 271: "Acme", 272: "Pinhole", 282: 72, 283: 72, 296: 2, 34665: exif, 34853: { 1: "N", 2: [1, 2, 3] } };
  return tiffFile(Buffer.alloc(0), [{ ...first, ...fields }, { 259: 6 }], little);
}
