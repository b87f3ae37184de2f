import { swapBytes, unsupported } from "@gil-ts/codec";
import { chunkRowBytes, chunkSamples, type Layout } from "./layout.js";

/** Turns differences into sums, which wrap as the array does. */
function accumulate(samples: Uint8Array | Uint16Array | Uint32Array, stride: number): void {
  for (let at = stride; at < samples.length; at++) samples[at] += samples[at - stride];
}

/** Adobe's TIFF Technical Note 3: a row holds the highest byte of every sample, then the next, all as differences. */
function undoFloatPredictor(row: Uint8Array, stride: number, size: number): void {
  accumulate(row, stride);
  const planes = row.slice();
  const count = row.length / size;
  for (let byte = 0; byte < size; byte++) {
    for (let sample = 0; sample < count; sample++) row[sample * size + size - 1 - byte] = planes[byte * count + sample];
  }
}

export function checkPredictor({ predictor, bitsPerSample, sampleFormat, subsampling }: Layout): void {
  if (predictor === "none") return;
  if (subsampling.x * subsampling.y > 1) throw unsupported("A predictor on subsampled chroma is not supported.");
  if (predictor === "float" ? sampleFormat === "float" : [8, 16, 32].includes(bitsPerSample)) return;
  throw unsupported(`The ${predictor} predictor on ${bitsPerSample}-bit ${sampleFormat} samples is not supported.`);
}

/** Undoes the predictor (TIFF 6.0, section 14) in place, and leaves samples of whole bytes little-endian. */
export function restoreSamples(rows: Uint8Array<ArrayBuffer>, layout: Layout): void {
  const { predictor, littleEndian } = layout;
  const size = layout.bitsPerSample / 8;
  if (Number.isInteger(size) && !littleEndian && predictor !== "float") swapBytes(rows, size);
  if (predictor === "none") return;
  const [rowBytes, stride] = [chunkRowBytes(layout), chunkSamples(layout)];
  for (let start = 0; start < rows.length; start += rowBytes) {
    const row = rows.subarray(start, start + rowBytes);
    if (predictor === "float") undoFloatPredictor(row, stride, size);
    else if (size === 1) accumulate(row, stride);
    else accumulate(new (size === 2 ? Uint16Array : Uint32Array)(row.buffer, row.byteOffset, rowBytes / size), stride);
  }
}
