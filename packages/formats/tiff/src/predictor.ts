import { dataViewOf, swapBytes, unsupported } from "@gil-ts/codec";
import { chunkRowBytes, chunkSamples } from "./chunk-size.js";
import { hasWholeSamples, type Layout } from "./layout.js";

/** Adds each byte of one word to that of the other, with no carry between them. */
const addBytes = (a: number, b: number) => ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & 0x80808080);

/** Turns differences into sums. Pixels of one, three and four bytes go a word at a time, with the sum in a register. */
function accumulateBytes(row: Uint8Array, stride: number): void {
  const view = dataViewOf(row);
  const { length } = row;
  let at = 0;
  if (stride === 1) {
    for (let sum = 0; at < length; at++) row[at] = sum = (sum + row[at]) & 0xff;
  } else if (stride === 4) {
    for (let sum = 0; at < length; at += 4) {
      sum = addBytes(sum, view.getInt32(at, true));
      view.setInt32(at, sum, true);
    }
  } else if (stride === 3) {
    // Four pixels lie in three words.
    for (let fourth = 0; at + 12 <= length; at += 12) {
      const low = view.getInt32(at, true);
      const middle = view.getInt32(at + 4, true);
      const high = view.getInt32(at + 8, true);
      const first = addBytes(fourth, low) & 0xffffff;
      const second = addBytes(first, (low >>> 24) | (middle << 8)) & 0xffffff;
      const third = addBytes(second, (middle >>> 16) | (high << 16)) & 0xffffff;
      fourth = addBytes(third, high >>> 8);
      view.setInt32(at, first | (second << 24), true);
      view.setInt32(at + 4, (second >>> 8) | (third << 16), true);
      view.setInt32(at + 8, (third >>> 16) | (fourth << 8), true);
    }
  }
  for (at = Math.max(at, stride); at < length; at++) row[at] += row[at - stride];
}

/** The same for wider samples, which wrap as their array does. */
function accumulateWords({ buffer, byteOffset, length }: Uint8Array, stride: number, size: number): void {
  if (size === 8) {
    const samples = new BigUint64Array(buffer, byteOffset, length / size);
    for (let at = stride; at < samples.length; at++) samples[at] += samples[at - stride];
    return;
  }
  const samples =
    size === 2 ? new Uint16Array(buffer, byteOffset, length / 2) : new Uint32Array(buffer, byteOffset, length / 4);
  for (let at = stride; at < samples.length; at++) samples[at] += samples[at - stride];
}

/** Adobe's TIFF Technical Note 3: a row holds the highest byte of every sample, then the next, all as differences. */
function undoFloatPredictor(row: Uint8Array, stride: number, size: number): void {
  accumulateBytes(row, stride);
  const planes = row.slice();
  const count = row.length / size;
  for (let byte = 0; byte < size; byte++) {
    for (let sample = 0; sample < count; sample++) row[sample * size + size - 1 - byte] = planes[byte * count + sample];
  }
}

export function checkPredictor({ predictor, depth, sampleFormat, subsampling, planar }: Layout): void {
  if (predictor === "none") return;
  if (subsampling.x * subsampling.y > 1 && !planar)
    throw unsupported("A predictor on interleaved, subsampled chroma is not supported.");
  if (predictor === "float" ? sampleFormat === "float" : [8, 16, 32, 64].includes(depth)) return;
  throw unsupported(`The ${predictor} predictor on ${depth || "mixed"}-bit ${sampleFormat} samples is not supported.`);
}

/**
 * Undoes the predictor (TIFF 6.0, section 14) in place. It leaves whole samples little-endian, and others running on
 * from the highest bit. Those are stored so in either byte order, but for 24-bit ones, which libtiff swaps.
 */
export function restoreSamples(rows: Uint8Array, layout: Layout): void {
  const { predictor, littleEndian, depth } = layout;
  const size = depth / 8;
  if (hasWholeSamples(layout) ? !littleEndian && predictor !== "float" : littleEndian && depth === 24)
    swapBytes(rows, size);
  if (predictor === "none") return;
  const [rowBytes, stride] = [chunkRowBytes(layout), chunkSamples(layout)];
  for (let start = 0; start < rows.length; start += rowBytes) {
    const row = rows.subarray(start, start + rowBytes);
    if (predictor === "float") undoFloatPredictor(row, stride, size);
    else if (size === 1) accumulateBytes(row, stride);
    else accumulateWords(row, stride, size);
  }
}
