import {
  type BlobReader,
  damaged,
  FLOAT32,
  FLOAT64,
  INT8,
  INT16,
  INT32,
  UINT8,
  UINT16,
  UINT32,
} from "./blob-reader.js";
import type { BlobHeader, Raster } from "./header.js";
import { readDeltaHuffman, readHuffman } from "./huffman.js";

/** How a whole blob is coded. */
const [BLOCKS, DELTA_HUFFMAN, HUFFMAN] = [0, 1, 2];
/** How one sample of the pixels of a micro block is coded. */
const [RAW, BIT_STUFFED, ZERO] = [0, 1, 2];
const MAX_MICRO_BLOCK_SIZE = 32;

/** For each data type, the narrower ones that a block's offset may be stored in. */
const OFFSET_TYPES = [
  [INT8],
  [UINT8],
  [INT16, UINT8, INT8],
  [UINT16, UINT8],
  [INT32, UINT16, INT16, UINT8],
  [UINT32, UINT16, UINT8],
  [FLOAT32, INT16, UINT8],
  [FLOAT64, FLOAT32, INT32, INT16],
];

/** Each micro block has an offset, and multiples of twice the greatest error to add to it. */
function* readBlocks(
  input: BlobReader,
  header: BlobHeader,
  raster: Raster,
  maxima: readonly number[],
): Generator<void> {
  const { width, height, depth, dataType, microBlockSize: side, maxZError } = header;
  const { samples, stride, valid } = raster;
  if (side < 1 || side > MAX_MICRO_BLOCK_SIZE) throw damaged();
  const [places, quanta] = [new Uint32Array(side * side), new Uint32Array(side * side)];

  function readSample(sample: number, count: number, left: number): void {
    const flags = input.value(UINT8);
    const mode = flags & 3;
    // Four bits repeat a part of the block's column, as a check.
    if (((flags >> 2) & 15) !== ((left >> 3) & 15)) throw damaged();
    if (mode === RAW) {
      for (let index = 0; index < count; index++) samples[places[index] + sample] = input.value(dataType);
      return;
    }
    const offsetType = OFFSET_TYPES[dataType].at(flags >> 6);
    if (offsetType === undefined) throw damaged();
    const offset = mode === ZERO ? 0 : input.value(offsetType);
    if (mode !== BIT_STUFFED) {
      for (let index = 0; index < count; index++) samples[places[index] + sample] = offset;
      return;
    }
    input.bitStuffed(quanta, count);
    const [quantum, most] = [2 * maxZError, maxima[sample]];
    for (let index = 0; index < count; index++)
      samples[places[index] + sample] = Math.min(offset + quanta[index] * quantum, most);
  }

  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) {
      const [bottom, right] = [Math.min(top + side, height), Math.min(left + side, width)];
      let count = 0;
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) if (valid[y * width + x]) places[count++] = (y * width + x) * stride;
      }
      for (let sample = 0; sample < depth; sample++) readSample(sample, count, left);
    }
    yield;
  }
}

/** Gives each sample of each valid pixel the value that `next` returns. */
function* fillValid({ width, depth }: BlobHeader, raster: Raster, next: (sample: number) => number): Generator<void> {
  const { samples, stride, valid } = raster;
  for (let start = 0; start < valid.length; start += width) {
    for (let pixel = start; pixel < start + width; pixel++) {
      if (valid[pixel]) for (let sample = 0; sample < depth; sample++) samples[pixel * stride + sample] = next(sample);
    }
    yield;
  }
}

/** Decodes what follows a blob's mask. It yields every few rows, so that the caller can pause. */
export function readValues(input: BlobReader, header: BlobHeader, raster: Raster): Generator<void> {
  const { version, depth, dataType, validPixels, maxZError, zMin, zMax } = header;
  if (validPixels === 0 || zMin === zMax) return fillValid(header, raster, () => zMin);
  const perSample = (overall: number) =>
    version < 4 ? [overall] : Array.from({ length: depth }, () => input.value(dataType));
  const [minima, maxima] = [perSample(zMin), perSample(zMax)];
  if (minima.every((least, sample) => least === maxima[sample]))
    return fillValid(header, raster, (sample) => minima[sample]);
  const uncompressed = input.value(UINT8) !== 0;
  if (uncompressed) return fillValid(header, raster, () => input.value(dataType));
  // Only lossless 8-bit data has a choice.
  const mode = dataType <= UINT8 && maxZError === 0.5 ? input.value(UINT8) : BLOCKS;
  if (mode === BLOCKS) return readBlocks(input, header, raster, maxima);
  if (mode === DELTA_HUFFMAN) return readDeltaHuffman(input, header, raster);
  if (mode === HUFFMAN) return readHuffman(input, header, raster);
  throw damaged();
}
