import { corrupt, dataViewOf, isDamage, truncated } from "@gil-ts/codec";
import { type NumberType, TYPES } from "./field-types.js";
import { FIELD, type FieldName } from "./fields.js";
import type { TiffFile } from "./file.js";

/** Tags have 16 bits and must differ, so even BigTIFF has no use for more. */
const MAX_ENTRIES = 0xffff;

export interface Entry {
  readonly tag: number;
  readonly typeCode: number;
  readonly type: NumberType;
  readonly count: number;
  /** Of the values, from the start of the file. */
  readonly position: number;
}

export const entryBytes = ({ count, type: [size] }: Entry) => count * size;

/** The fields of one page. Values are fetched only when asked for, so those that we do not use cost nothing. */
export class Directory {
  constructor(
    readonly file: TiffFile,
    readonly entries: ReadonlyMap<number, Entry>,
    /** The tags ascend, as they should, and none comes twice. */
    readonly sorted: boolean,
  ) {}

  /** How many values a field has: 0 if it is missing. */
  count(name: FieldName): number {
    return this.entries.get(FIELD[name])?.count ?? 0;
  }

  /** Up to `most` values, from the one at index `first`. The caller bounds `most`. */
  async numbers(name: FieldName, most: number, first = 0): Promise<Float64Array> {
    const entry = this.entries.get(FIELD[name]);
    if (!entry || first >= entry.count) return new Float64Array(0);
    const { file } = this;
    const [size, read] = entry.type;
    const count = Math.min(entry.count - first, most);
    const view = dataViewOf(await file.read(entry.position + first * size, count * size));
    return Float64Array.from({ length: count }, (_, index) => read(view, index * size, file.littleEndian));
  }

  /** The same, for values that are counts, codes or offsets. */
  async integers(name: FieldName, most: number, first = 0): Promise<Float64Array> {
    const values = await this.numbers(name, most, first);
    if (values.every((value) => Number.isInteger(value) && value >= 0)) return values;
    throw corrupt(`The ${name} field holds a negative or fractional value.`);
  }

  /** Without a `fallback`, the field is required. */
  async integer(name: FieldName, fallback?: number): Promise<number> {
    const value = (await this.integers(name, 1)).at(0) ?? fallback;
    if (value === undefined) throw corrupt(`The page has no ${name} field.`);
    return value;
  }

  /** A field as it is stored, counted as metadata. */
  async bytes(name: FieldName): Promise<Uint8Array | undefined> {
    const entry = this.entries.get(FIELD[name]);
    return entry && this.bytesOf(entry);
  }

  async bytesOf(entry: Entry): Promise<Uint8Array> {
    const length = entryBytes(entry);
    if (entry.position + length > this.file.size) throw truncated();
    this.file.context.countMetadata(length);
    return this.file.read(entry.position, length);
  }
}

/** Where the entries of the directory at `offset` are. The link to the next directory follows them. */
export async function locateEntries(file: TiffFile, offset: number) {
  const countBytes = file.bigTiff ? 8 : 2;
  const count = await file.unsignedAt(offset, countBytes);
  if (count > MAX_ENTRIES) throw corrupt(`A directory claims to have ${count} fields.`);
  const step = 4 + 2 * file.wordBytes;
  const start = offset + countBytes;
  const end = start + count * step;
  if (end > file.size) throw truncated();
  return { start, end, step };
}

export async function readDirectory(file: TiffFile, offset: number): Promise<Directory> {
  const { wordBytes } = file;
  const { start, end, step } = await locateEntries(file, offset);
  const view = dataViewOf(await file.read(start, end - start));
  const entries = new Map<number, Entry>();
  let [sorted, lastTag] = [true, -1];
  for (let at = 0; at < view.byteLength; at += step) {
    const tag = file.unsigned(view, at, 2);
    sorted &&= tag > lastTag;
    lastTag = tag;
    const typeCode = file.unsigned(view, at + 2, 2);
    const type = TYPES[typeCode];
    const count = file.unsigned(view, at + 4, wordBytes);
    // Readers are to skip types that they do not know. Of two entries with one tag, libtiff takes the first.
    if (!type || count === 0 || entries.has(tag)) continue;
    const value = at + 4 + wordBytes;
    const position = count * type[0] <= wordBytes ? start + value : file.unsigned(view, value, wordBytes);
    entries.set(tag, { tag, typeCode, type, count, position });
  }
  return new Directory(file, entries, sorted);
}

/** A handler for a promise of metadata. A broken field costs no pixels, so it is left out with a warning. */
export const ignoring = (file: TiffFile, what: string) => (error: unknown) => {
  if (!isDamage(error)) throw error;
  file.context.warn(`The ${what} is broken, and was ignored.`);
  return undefined;
};
