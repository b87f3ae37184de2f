import { corrupt, dataViewOf, isDamage, overLimit, truncated } from "@gil-ts/codec";
import { FIELD, type FieldName } from "./fields.js";
import type { TiffFile } from "./file.js";

/** Tags have 16 bits and must differ, so even BigTIFF has no use for more. */
const MAX_ENTRIES = 0xffff;

type NumberType = readonly [bytes: number, read: (view: DataView, at: number, little: boolean) => number];

/** By field type (TIFF 6.0, section 2, and BigTIFF). */
const TYPES: Readonly<Record<number, NumberType | undefined>> = {
  1: [1, (view, at) => view.getUint8(at)],
  2: [1, (view, at) => view.getUint8(at)],
  3: [2, (view, at, little) => view.getUint16(at, little)],
  4: [4, (view, at, little) => view.getUint32(at, little)],
  5: [8, (view, at, little) => view.getUint32(at, little) / view.getUint32(at + 4, little)],
  6: [1, (view, at) => view.getInt8(at)],
  7: [1, (view, at) => view.getUint8(at)],
  8: [2, (view, at, little) => view.getInt16(at, little)],
  9: [4, (view, at, little) => view.getInt32(at, little)],
  10: [8, (view, at, little) => view.getInt32(at, little) / view.getInt32(at + 4, little)],
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  13: [4, (view, at, little) => view.getUint32(at, little)],
  16: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
  17: [8, (view, at, little) => Number(view.getBigInt64(at, little))],
  18: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
};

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
async function locateEntries(file: TiffFile, offset: number) {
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

/** The offset of each page's directory. A chain that breaks after the wanted page only gives a warning. */
export async function findPages(file: TiffFile): Promise<number[]> {
  const { context, wordBytes } = file;
  const { maxPages } = context.limits;
  const offsets = new Set<number>();
  // The header is two words long, and the second is the first link.
  let offset = await file.unsignedAt(wordBytes, wordBytes);
  if (offset === 0) throw corrupt("The file has no pages.");
  while (offset !== 0) {
    try {
      if (offsets.has(offset)) throw corrupt("The chain of pages runs in a loop.");
      const { start, end } = await locateEntries(file, offset);
      // A link that was never filled in points at any bytes, and those seldom start with a known type of field.
      if (start === end || (offsets.size > 0 && !TYPES[await file.unsignedAt(start + 2, 2)])) {
        throw corrupt(`There is no directory where page ${offsets.size} should be.`);
      }
      if (offsets.size >= maxPages) throw overLimit(`The file has ${maxPages + 1} pages or more`, "maxPages", maxPages);
      offsets.add(offset);
      offset = await file.unsignedAt(end, wordBytes);
    } catch (error) {
      if (!isDamage(error) || offsets.size <= context.page) throw error;
      context.warn(`The chain of pages breaks after page ${offsets.size - 1}.`);
      break;
    }
    await context.pause();
  }
  return [...offsets];
}
