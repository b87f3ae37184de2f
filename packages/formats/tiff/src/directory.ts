import { corrupt, dataViewOf, isDamage, latin1Text, truncated } from "@gil-ts/codec";
import { type IfdEntry, parseEntries, valueAt } from "@gil-ts/codec/ifd";
import { FIELD, type FieldName } from "./fields.js";
import type { TiffFile } from "./file.js";

/** Tags have 16 bits and must differ, so even BigTIFF has no use for more. */
const MAX_ENTRIES = 0xffff;

/** The fields of one page. Values are fetched only when asked for, so those that we do not use cost nothing. */
export class Directory {
  constructor(
    readonly file: TiffFile,
    readonly entries: ReadonlyMap<number, IfdEntry>,
    /** The tags ascend, as they should, and none comes twice. */
    readonly sorted: boolean,
    /** Added to the offset of each strip, for a later image of an ImageJ stack. */
    private readonly stripShift = 0,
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
    const size = entry.length / entry.count;
    const count = Math.min(entry.count - first, most);
    const view = dataViewOf(await file.read(entry.position + first * size, count * size));
    const values = new Float64Array(count).map((_, nth) => valueAt(view, nth * size, entry.type, file.littleEndian));
    return name === "StripOffsets" && this.stripShift ? values.map((offset) => offset + this.stripShift) : values;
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

  /** Up to `most` characters of a field of text. */
  async text(name: FieldName, most: number): Promise<string | undefined> {
    const entry = this.entries.get(FIELD[name]);
    return entry && latin1Text(await this.file.read(entry.position, Math.min(entry.length, most))).split("\0", 1)[0];
  }

  /** A field as it is stored, counted as metadata. */
  async bytes(name: FieldName): Promise<Uint8Array | undefined> {
    const entry = this.entries.get(FIELD[name]);
    return entry && this.bytesOf(entry);
  }

  async bytesOf({ position, length }: IfdEntry): Promise<Uint8Array> {
    if (position + length > this.file.size) throw truncated();
    this.file.countMetadata(length);
    return this.file.read(position, length);
  }
}

/** Where the entries of the directory at `offset` are. The link to the next directory follows them. */
export async function locateEntries(file: TiffFile, offset: number) {
  const countBytes = file.bigTiff ? 8 : 2;
  const count = await file.unsignedAt(offset, countBytes);
  if (count > MAX_ENTRIES) throw corrupt(`A directory claims to have ${count} fields.`);
  const stride = 4 + 2 * file.wordBytes;
  const start = offset + countBytes;
  const end = start + count * stride;
  if (end > file.size) throw truncated();
  return { start, end, stride };
}

/** The directory at `offset`, or as much of it as `most` entries make. */
export async function readDirectory(file: TiffFile, offset: number, most = MAX_ENTRIES): Promise<Directory> {
  const { start, end, stride } = await locateEntries(file, offset);
  const table = await file.read(start, Math.min(end - start, most * stride));
  const { entries, sorted } = parseEntries(table, start, file.littleEndian, file.wordBytes);
  return new Directory(file, entries, sorted);
}

/** A handler for a promise of metadata. A broken field costs no pixels, so it is left out with a warning. */
export const ignoring = (file: TiffFile, what: string) => (error: unknown) => {
  if (!isDamage(error)) throw error;
  file.context.warn(`The ${what} is broken, and was ignored.`);
  return undefined;
};

/** A handler for a promise of something that a page can do without, which gives undefined if that is damaged. */
export function unlessDamaged(error: unknown): undefined {
  if (!isDamage(error)) throw error;
}
