import { dataViewOf, hasBytes } from "../bytes.js";

// An image file directory, or IFD (TIFF 6.0, section 2), is how TIFF, EXIF and most camera RAW files list their fields.

/** The bytes of one value, by field type, or 0 where no type has that number. */
const VALUE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** One field of a directory. */
export interface IfdEntry {
  readonly tag: number;
  readonly type: number;
  readonly count: number;
  /** Where the entry itself is in the file. */
  readonly at: number;
  /** Where its values are in the file, which may be past the end. */
  readonly position: number;
  /** The bytes of all its values. */
  readonly length: number;
}

/** A directory of a file that is in memory. */
export interface Ifd {
  /** The whole file. */
  readonly bytes: Uint8Array;
  readonly little: boolean;
  readonly entries: ReadonlyMap<number, IfdEntry>;
  /** Where the directory starts. */
  readonly start: number;
  /** Where the link to the next directory is, which is past the end if the file is cut short. */
  readonly end: number;
}

/** The number of a field type that is stored at `at`. */
export function valueAt(view: DataView, at: number, type: number, little: boolean): number {
  if (type === 5 || type === 10) return valueAt(view, at, type - 1, little) / valueAt(view, at + 4, type - 1, little);
  if (type === 11) return view.getFloat32(at, little);
  if (type === 12) return view.getFloat64(at, little);
  const size = VALUE_BYTES[type];
  const byte = (nth: number) => view.getUint8(at + (little ? size - 1 - nth : nth));
  // SBYTE, SSHORT, SLONG and SLONG8 have a sign in their highest byte.
  let value = type === 6 || type === 8 || type === 9 || type === 17 ? (byte(0) << 24) >> 24 : byte(0);
  for (let nth = 1; nth < size; nth++) value = 256 * value + byte(nth);
  return value;
}

/** The entries in `table`, which stands at `start` in its file. BigTIFF has words of 8 bytes. */
export function parseEntries(table: Uint8Array, start: number, little: boolean, wordBytes = 4) {
  const view = dataViewOf(table);
  const word = (at: number) => valueAt(view, at, wordBytes === 8 ? 16 : 4, little);
  const entries = new Map<number, IfdEntry>();
  const stride = 4 + 2 * wordBytes;
  let [sorted, lastTag] = [true, -1];
  for (let at = 0; at + stride <= table.length; at += stride) {
    const [tag, type, count] = [view.getUint16(at, little), view.getUint16(at + 2, little), word(at + 4)];
    const [length, value] = [count * VALUE_BYTES[type], at + 4 + wordBytes];
    sorted &&= tag > lastTag;
    lastTag = tag;
    // Readers are to skip types that they do not know. Of two entries with one tag, libtiff takes the first.
    if (!length || entries.has(tag)) continue;
    const position = length > wordBytes ? word(value) : start + value;
    entries.set(tag, { tag, type, count, at: start + at, position, length });
  }
  return { entries, sorted };
}

/** The directory whose offset is stored at `link`, by default the first, with as many entries as `bytes` hold. */
export function linkedIfd(bytes: Uint8Array, link = 4): Ifd | undefined {
  const [view, little] = [dataViewOf(bytes), hasBytes(bytes, "II")];
  const start = link + 4 <= bytes.length ? view.getUint32(link, little) : 0;
  if (start < 8 || start + 2 > bytes.length) return undefined;
  const end = start + 2 + 12 * view.getUint16(start, little);
  return { bytes, little, start, end, ...parseEntries(bytes.subarray(start + 2, end), start + 2, little) };
}

/** The directory that a field points to, or the one at `index` of several. */
export function childIfd({ bytes, entries }: Ifd, tag: number, index = 0): Ifd | undefined {
  const entry = entries.get(tag);
  return entry && 4 * index < entry.length ? linkedIfd(bytes, entry.position + 4 * index) : undefined;
}

/** One of a field's values, if it has that many and they are inside the file. */
export function numberOf({ bytes, little, entries }: Ifd, tag: number, index = 0): number | undefined {
  const entry = entries.get(tag);
  if (!entry || index >= entry.count) return undefined;
  const size = VALUE_BYTES[entry.type];
  const at = entry.position + index * size;
  return at + size <= bytes.length ? valueAt(dataViewOf(bytes), at, entry.type, little) : undefined;
}

/** As many of a field's bytes as are inside the file. They are not copied. */
export function bytesOf({ bytes, entries }: Ifd, tag: number): Uint8Array {
  const { position = 0, length = 0 } = entries.get(tag) ?? {};
  return bytes.subarray(position, position + length);
}
