import { latin1Text, unsupported } from "@gil-ts/codec";
import { BlobReader, damaged, FLOAT64, INT16, INT32, type Samples, UINT8, UINT32 } from "./blob-reader.js";

const KEY = "Lerc2 ";
/** libtiff writes version 4, which is the first with several samples in a pixel. */
const [OLDEST, NEWEST] = [3, 4];
const END_OF_RUNS = -32768;

export interface BlobHeader {
  readonly version: number;
  readonly height: number;
  readonly width: number;
  /** The samples that the blob has for each pixel. */
  readonly depth: number;
  readonly validPixels: number;
  readonly microBlockSize: number;
  readonly dataType: number;
  readonly maxZError: number;
  readonly zMin: number;
  readonly zMax: number;
}

/** Where a blob's values go. */
export interface Raster {
  /** Starts at the blob's first sample of the first pixel. */
  readonly samples: Samples;
  /** The distance from one pixel to the next, in samples. */
  readonly stride: number;
  /** For each pixel, 1 if it has values and 0 if it is masked. */
  readonly valid: Uint8Array;
}

/** Fletcher's checksum of big-endian words, with both sums from 1 to 65,535. */
function fletcher32(bytes: Uint8Array): number {
  let [low, high] = [0, 0];
  for (let at = 0; at < bytes.length; at += 2) {
    low += (bytes[at] << 8) | bytes[at + 1];
    if (low >= 0xffff) low -= 0xffff;
    high += low;
    if (high >= 0xffff) high -= 0xffff;
  }
  return (high || 0xffff) * 0x10000 + (low || 0xffff);
}

/** Checks the blob at the start of `bytes`. The reader holds only that blob, and stands after its header. */
export function openBlob(bytes: Uint8Array): { header: BlobHeader; input: BlobReader } {
  const start = new BlobReader(bytes);
  if (latin1Text(start.take(KEY.length)) !== KEY) throw damaged();
  const version = start.value(INT32);
  if (version < OLDEST || version > NEWEST) throw unsupported(`Version 2.${version} of LERC is not supported.`);
  const checksum = start.value(UINT32);
  const summed = start.at;
  const [height, width] = [start.value(UINT32), start.value(UINT32)];
  const depth = version > OLDEST ? start.value(UINT32) : 1;
  const [validPixels, microBlockSize, blobSize, dataType] = Array.from({ length: 4 }, () => start.value(UINT32));
  const [maxZError, zMin, zMax] = Array.from({ length: 3 }, () => start.value(FLOAT64));
  if (blobSize > bytes.length || fletcher32(bytes.subarray(summed, blobSize)) !== checksum) throw damaged();
  const input = new BlobReader(bytes.subarray(0, blobSize));
  input.pass(start.at);
  return {
    header: { version, height, width, depth, validPixels, microBlockSize, dataType, maxZError, zMin, zMax },
    input,
  };
}

/** Updates `valid`, which holds the mask of the blob before, since a blob leaves out a mask that is the same. */
export function readMask(input: BlobReader, { validPixels }: BlobHeader, valid: Uint8Array): void {
  const stored = input.take(input.value(INT32));
  if (validPixels === 0 || validPixels === valid.length) valid.fill(validPixels && 1);
  else if (stored.length > 0) {
    const runs = new BlobReader(stored);
    let pixel = 0;
    // A positive count is followed by that many bytes, and a negative one by a byte to repeat.
    for (let count = runs.value(INT16); count !== END_OF_RUNS; count = runs.value(INT16)) {
      for (let index = 0, byte = count > 0 ? 0 : runs.value(UINT8); index < Math.abs(count); index++) {
        if (pixel >= valid.length) throw damaged();
        if (count > 0) byte = runs.value(UINT8);
        for (let bit = 7; bit >= 0; bit--) valid[pixel++] = (byte >> bit) & 1;
      }
    }
    if (pixel < valid.length) throw damaged();
  }
}
