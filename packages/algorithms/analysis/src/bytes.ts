// Plain loops over bytes, for 8-bit pixels. They are several times faster than a callback that closes over a table.
import {
  asBand,
  copyPixels,
  createBand,
  interleavedView,
  type MutableView,
  type PixelFormat,
  sampleFormat,
  transformChannels,
  uint8,
  type View,
} from "@gil-ts/core";
import type { Selection } from "./mask.js";
import { BAND_SAMPLES, type MutablePlane, type Plane } from "./planes.js";

export const holdsBytes = ({ channelList }: PixelFormat) =>
  channelList.every(({ sampleType, min, max }) => sampleType === "uint8" && min === 0 && max === 255);

const bandRows = ({ width, pixelFormat }: View) => Math.ceil(BAND_SAMPLES / (width * pixelFormat.channelList.length));

/** A view's bytes in the colour space's order, a few rows at a time. Each band is valid until the next. */
export function* byteBands(view: View): Generator<Uint8Array, void> {
  const { width, height } = view;
  if (width === 0 || height === 0) return;
  const pixelFormat = sampleFormat(view.pixelFormat.colorSpace, uint8);
  const own = view.is(pixelFormat) ? asBand(view) : undefined;
  const rows = Math.min(height, bandRows(view));
  const { bytes, rowBytes } = own ?? createBand(pixelFormat, width, rows);
  for (let top = 0; top < height; top += rows) {
    const count = Math.min(rows, height - top);
    const band = bytes.subarray(own ? top * rowBytes : 0).subarray(0, count * rowBytes);
    if (!own) copyPixels(view.subimage(0, top, width, count), interleavedView(pixelFormat, width, count, band));
    yield band;
  }
}

/** Fills `target` with what `make` writes for each band of sources of its size. */
export function fillByBands<T>(
  target: MutableView,
  bands: Iterable<T>,
  make: (band: T, results: Uint8Array) => void,
): void {
  const { width, height } = target;
  const pixelFormat = sampleFormat(target.pixelFormat.colorSpace, uint8);
  const scratch = createBand(pixelFormat, width, Math.min(height, bandRows(target)));
  let top = 0;
  for (const band of bands) {
    const results = scratch.subband(0, Math.min(scratch.height, height - top));
    make(band, results.bytes);
    copyPixels(results, target.subimage(0, top, width, results.height));
    top += results.height;
  }
}

/** Each access to an array is checked, so four bytes at a time is much faster than one. */
export const wordsOf = ({ buffer, byteOffset, length }: Uint8Array) => new DataView(buffer, byteOffset, length);

/** `lanes` has 256 counts for each byte of four pixels, which make a whole number of words. */
function tally(bytes: Uint8Array, lanes: Float64Array): void {
  const words = wordsOf(bytes);
  const [whole, end] = [bytes.length & ~3, lanes.length];
  let lane = 0;
  for (let at = 0; at < whole; at += 4) {
    const word = words.getInt32(at, true);
    lanes[lane | (word & 255)]++;
    lanes[lane | 256 | ((word >> 8) & 255)]++;
    lanes[lane | 512 | ((word >> 16) & 255)]++;
    lanes[lane | 768 | (word >>> 24)]++;
    lane += 1024;
    if (lane === end) lane = 0;
  }
  for (let at = whole; at < bytes.length; at++, lane += 256) lanes[lane | bytes[at]]++;
}

/** How often each byte occurs in each colour, in one pass. Undefined unless the view holds bytes that all count. */
export function countBytes(view: View, selection: Selection): Float64Array[] | undefined {
  if (selection || !holdsBytes(view.pixelFormat)) return undefined;
  const counts = view.pixelFormat.channelList.map(() => new Float64Array(256));
  const lanes = new Float64Array(4 * counts.length * 256);
  for (const bytes of byteBands(view)) tally(bytes, lanes);
  for (let at = 0; at < lanes.length; at++) counts[(at >> 8) % counts.length][at & 255] += lanes[at];
  return counts;
}

function lookUp(bytes: Uint8Array, table: Uint8ClampedArray, results: Uint8Array): void {
  const [from, to] = [wordsOf(bytes), wordsOf(results)];
  const whole = bytes.length & ~3;
  for (let at = 0; at < whole; at += 4) {
    const word = from.getInt32(at, true);
    const low = table[word & 255] | (table[(word >> 8) & 255] << 8);
    to.setInt32(at, low | (table[(word >> 16) & 255] << 16) | (table[word >>> 24] << 24), true);
  }
  for (let at = whole; at < bytes.length; at++) results[at] = table[bytes[at]];
}

/** `transformChannels`, through a table where the values are bytes. */
export function transformPlane(plane: Plane, target: MutablePlane, transform: (value: number) => number): void {
  if (holdsBytes(plane.pixelFormat)) {
    const table = Uint8ClampedArray.from({ length: 256 }, (_, value) => transform(value));
    fillByBands(target, byteBands(plane), (bytes, results) => lookUp(bytes, table, results));
  } else {
    transformChannels(plane, target, transform);
  }
}
