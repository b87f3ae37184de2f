import type { Metadata, Orientation } from "@gil-ts/core";
import { dataViewOf, hasBytes } from "./bytes.js";

// EXIF is a TIFF file without pixels (TIFF 6.0, section 2). Only its first directory is looked at here.
const ORIENTATION = 0x0112;
const X_RESOLUTION = 0x011a;
const Y_RESOLUTION = 0x011b;
const RESOLUTION_UNIT = 0x0128;
const [BYTE, SHORT, LONG, RATIONAL] = [1, 3, 4, 5];
const ENTRY_BYTES = 12;
const [INCHES, CENTIMETRES] = [2, 3];

/** A big-endian header and a directory with no entries. */
const EMPTY = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0];

interface Directory {
  readonly view: DataView;
  readonly little: boolean;
  /** Where each entry starts, by tag. */
  readonly entries: Map<number, number>;
  /** Where the link to the next directory is. */
  readonly end: number;
}

function firstDirectory(exif: Uint8Array): Directory | undefined {
  const little = hasBytes(exif, "II*\0");
  if (exif.length < 8 || !(little || hasBytes(exif, "MM\0*"))) return undefined;
  const view = dataViewOf(exif);
  const start = view.getUint32(4, little);
  if (start < 8 || start + 2 > exif.length) return undefined;
  const end = start + 2 + ENTRY_BYTES * view.getUint16(start, little);
  if (end > exif.length) return undefined;
  const entries = new Map<number, number>();
  for (let at = start + 2; at < end; at += ENTRY_BYTES) entries.set(view.getUint16(at, little), at);
  return { view, little, entries, end };
}

function numberOf({ view, little, entries }: Directory, tag: number): number | undefined {
  const at = entries.get(tag);
  if (at === undefined) return undefined;
  const type = view.getUint16(at + 2, little);
  if (type === BYTE) return view.getUint8(at + 8);
  if (type === SHORT) return view.getUint16(at + 8, little);
  const long = view.getUint32(at + 8, little);
  if (type === LONG) return long;
  if (type !== RATIONAL || long + 8 > view.byteLength) return undefined;
  return view.getUint32(long, little) / view.getUint32(long + 4, little);
}

/** A tag's value as an orientation that needs applying: undefined for 1, and for values that mean nothing. */
export function orientationOf(value: number | undefined): Orientation | undefined {
  return ([2, 3, 4, 5, 6, 7, 8] as const).find((orientation) => orientation === value);
}

/** Whether EXIF has an orientation tag, even one that says upright. */
export const statesOrientation = (exif: Uint8Array | undefined): boolean =>
  !!exif && !!firstDirectory(exif)?.entries.has(ORIENTATION);

/** What EXIF says about an image, with a copy of itself. If it is broken: nothing, and a warning. */
export function exifMetadata(bytes: Uint8Array, warn: (message: string) => void): Metadata {
  // Some writers keep the name of JPEG's segment in other containers too.
  const exif = new Uint8Array(bytes.subarray(hasBytes(bytes, "Exif\0") ? 6 : 0));
  const directory = firstDirectory(exif);
  if (!directory) {
    warn("The EXIF data is broken, and was ignored.");
    return {};
  }
  const orientation = orientationOf(numberOf(directory, ORIENTATION));
  const unit = numberOf(directory, RESOLUTION_UNIT) ?? INCHES;
  const scale = unit === CENTIMETRES ? 2.54 : unit === INCHES ? 1 : 0;
  const [x, y] = [X_RESOLUTION, Y_RESOLUTION].map((tag) => (numberOf(directory, tag) ?? 0) * scale);
  const density = x > 0 && y > 0 && Number.isFinite(x + y) && { x, y };
  return { exif, ...(orientation && { orientation }), ...(density && { density }) };
}

/** A copy with one more entry. The directory moves to the end, so that no offset in the file changes. */
function withEntry(exif: Uint8Array, { little, entries, end }: Directory, tag: number): Uint8Array {
  const start = exif.length + (exif.length % 2);
  const tags = [...entries.keys(), tag].sort((a, b) => a - b);
  const link = start + 2 + ENTRY_BYTES * tags.length;
  const grown = new Uint8Array(link + 4);
  const view = dataViewOf(grown);
  grown.set(exif);
  view.setUint32(4, start, little);
  view.setUint16(start, tags.length, little);
  for (const [index, each] of tags.entries()) {
    const [from, to] = [entries.get(each), start + 2 + ENTRY_BYTES * index];
    if (from === undefined) view.setUint16(to, each, little);
    else grown.set(exif.subarray(from, from + ENTRY_BYTES), to);
  }
  if (end + 4 <= exif.length) grown.set(exif.subarray(end, end + 4), link);
  return grown;
}

/** EXIF that states `orientation`, made from nothing if need be. Undefined if there is nothing to say. */
export function orientedExif({
  exif,
  orientation = 1,
}: Pick<Metadata, "exif" | "orientation">): Uint8Array | undefined {
  const directory = exif && firstDirectory(exif);
  if (!exif || !directory)
    return orientation === 1 ? undefined : orientedExif({ exif: Uint8Array.from(EMPTY), orientation });
  const at = directory.entries.get(ORIENTATION);
  if (at === undefined) {
    return orientation === 1 ? exif : orientedExif({ exif: withEntry(exif, directory, ORIENTATION), orientation });
  }
  const copy = new Uint8Array(exif);
  const view = dataViewOf(copy);
  view.setUint16(at + 2, SHORT, directory.little);
  view.setUint32(at + 4, 1, directory.little);
  view.setUint32(at + 8, 0);
  view.setUint16(at + 8, orientation, directory.little);
  return copy;
}
