import { dataViewOf } from "@gil-ts/codec";

/** Field types (TIFF 6.0, section 2, and BigTIFF). */
export const TYPE = { SHORT: 3, LONG: 4, RATIONAL: 5, UNDEFINED: 7, LONG8: 16 } as const;

/** Little-endian values; positions in the file, as wide as its kind needs; or a directory of its own. */
export type Field = { readonly tag: number } & (
  | { readonly type: number; readonly count: number; readonly bytes: Uint8Array }
  | { readonly positions: readonly number[] }
  | { readonly fields: readonly Field[] }
);

/** The header is given this much room, so that the choice of BigTIFF can wait until the file's size is known. */
export const HEADER_BYTES = 16;

function integerBytes(size: number, values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(size * values.length);
  for (let at = 0; at < bytes.length; at++)
    bytes[at] = Math.floor(values[Math.floor(at / size)] / 256 ** (at % size)) % 256;
  return bytes;
}

export const shorts = (tag: number, values: readonly number[]): Field => ({
  tag,
  type: TYPE.SHORT,
  count: values.length,
  bytes: integerBytes(2, values),
});
export const long = (tag: number, value: number): Field => ({
  tag,
  type: TYPE.LONG,
  count: 1,
  bytes: integerBytes(4, [value]),
});

export function rational(tag: number, value: number): Field {
  const most = 2 ** 32 - 1;
  const denominator = Number.isInteger(value)
    ? 1
    : 10 ** Math.max(0, Math.min(6, Math.floor(Math.log10(most / value))));
  const numerator = Math.min(most, Math.max(1, Math.round(value * denominator)));
  return { tag, type: TYPE.RATIONAL, count: 1, bytes: integerBytes(4, [numerator, denominator]) };
}

export function fileHeader(firstDirectory: number, big: boolean): Uint8Array {
  const start = big ? [0x49, 0x49, 43, 0, 8, 0, 0, 0] : [0x49, 0x49, 42, 0];
  return Uint8Array.of(...start, ...integerBytes(big ? 8 : 4, [firstDirectory]));
}

/** A directory that will stand at `start`, followed by its long values. If `linked`, the next follows it directly. */
function directoryBytes(fields: readonly Field[], start: number, big: boolean, linked = false): Uint8Array[] {
  const [countBytes, wordBytes] = big ? [8, 8] : [2, 4];
  const entryBytes = 4 + 2 * wordBytes;
  const table = new Uint8Array(countBytes + fields.length * entryBytes + wordBytes);
  const parts: Uint8Array[] = [table];
  let end = start + table.length;

  /** Gives the position of what it adds, which is always even. */
  function append(added: readonly Uint8Array[]): number {
    const length = added.reduce((sum, part) => sum + part.length, 0);
    parts.push(...added, new Uint8Array(length % 2));
    end += length + (length % 2);
    return end - length - (length % 2);
  }

  function valuesOf(field: Field) {
    if ("bytes" in field) return field;
    const positions = "fields" in field ? [append(directoryBytes(field.fields, end, big))] : field.positions;
    return { type: big ? TYPE.LONG8 : TYPE.LONG, count: positions.length, bytes: integerBytes(wordBytes, positions) };
  }

  table.set(integerBytes(countBytes, [fields.length]));
  for (const [index, field] of fields.toSorted((a, b) => a.tag - b.tag).entries()) {
    const at = countBytes + index * entryBytes;
    const { type, count, bytes } = valuesOf(field);
    dataViewOf(table).setUint16(at, field.tag, true);
    dataViewOf(table).setUint16(at + 2, type, true);
    table.set(integerBytes(wordBytes, [count]), at + 4);
    table.set(bytes.length <= wordBytes ? bytes : integerBytes(wordBytes, [append([bytes])]), at + 4 + wordBytes);
  }
  if (linked) table.set(integerBytes(wordBytes, [end]), table.length - wordBytes);
  return parts;
}

/** The directories of all the pages, from `start` on. They are BigTIFF if asked to be, or if 32 bits cannot address them. */
export function chainOf(pages: readonly Field[][], start: number, big: boolean): { parts: Uint8Array[]; big: boolean } {
  let end = start;
  const parts = pages.flatMap((fields, index) => {
    const directory = directoryBytes(fields, end, big, index < pages.length - 1);
    for (const part of directory) end += part.length;
    return directory;
  });
  return big || end < 2 ** 32 ? { parts, big } : chainOf(pages, start, true);
}
