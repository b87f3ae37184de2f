import { concatBytes, dataViewOf, latin1Bytes } from "../bytes.js";
import { TYPE } from "./tags.js";

/** The kind of file that a directory is for. */
export interface Variant {
  readonly bigTiff: boolean;
  readonly littleEndian: boolean;
}

/** Values in the file's byte order; positions in the file, as wide as its kind needs; or a directory of its own. */
export type Field = { readonly tag: number } & (
  | { readonly type: number; readonly count: number; readonly bytes: Uint8Array }
  | { readonly positions: readonly number[] }
  | { readonly fields: readonly Field[] }
);

type IntegerSize = 2 | 4 | 8;

function setUnsigned(view: DataView, at: number, size: IntegerSize, value: number, littleEndian: boolean): void {
  if (size === 8) view.setBigUint64(at, BigInt(value), littleEndian);
  else if (size === 4) view.setUint32(at, value, littleEndian);
  else view.setUint16(at, value, littleEndian);
}

export function integerBytes(size: IntegerSize, values: readonly number[], littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(size * values.length);
  const view = dataViewOf(bytes);
  for (let index = 0; index < values.length; index++)
    setUnsigned(view, size * index, size, values[index], littleEndian);
  return bytes;
}

export function fileHeader(firstDirectory: number, { bigTiff, littleEndian }: Variant): Uint8Array {
  return concatBytes([
    latin1Bytes(littleEndian ? "II" : "MM"),
    integerBytes(2, bigTiff ? [43, 8, 0] : [42], littleEndian),
    integerBytes(bigTiff ? 8 : 4, [firstDirectory], littleEndian),
  ]);
}

const PADDING = /* @__PURE__ */ new Uint8Array(1);

/** A directory that will stand at `start`, followed by its long values. `next` is where the next one is. */
export function directoryBytes(fields: readonly Field[], start: number, variant: Variant, next = 0): Uint8Array {
  const { bigTiff, littleEndian } = variant;
  const [countBytes, wordBytes] = bigTiff ? ([8, 8] as const) : ([2, 4] as const);
  const entryBytes = 4 + 2 * wordBytes;
  const table = new Uint8Array(countBytes + fields.length * entryBytes + wordBytes);
  const view = dataViewOf(table);
  const set = (at: number, size: IntegerSize, value: number) => setUnsigned(view, at, size, value, littleEndian);
  const parts: Uint8Array[] = [table];
  let end = start + table.length;

  /** Gives the position of what it adds, which is always even. */
  function append(bytes: Uint8Array): number {
    const position = end;
    parts.push(bytes);
    if (bytes.length % 2 === 1) parts.push(PADDING);
    end += bytes.length + (bytes.length % 2);
    return position;
  }

  function valuesOf(field: Field) {
    if ("bytes" in field) return field;
    const positions = "fields" in field ? [append(directoryBytes(field.fields, end, variant))] : field.positions;
    const bytes = integerBytes(wordBytes, positions, littleEndian);
    return { type: bigTiff ? TYPE.LONG8 : TYPE.LONG, count: positions.length, bytes };
  }

  set(0, countBytes, fields.length);
  for (const [index, field] of fields.toSorted((a, b) => a.tag - b.tag).entries()) {
    const at = countBytes + index * entryBytes;
    const { type, count, bytes } = valuesOf(field);
    set(at, 2, field.tag);
    set(at + 2, 2, type);
    set(at + 4, wordBytes, count);
    if (bytes.length <= wordBytes) table.set(bytes, at + 4 + wordBytes);
    else set(at + 4 + wordBytes, wordBytes, append(bytes));
  }
  set(table.length - wordBytes, wordBytes, next);
  return concatBytes(parts);
}
