import { sampleBytes } from "../channel/sample.js";
import { GilError } from "../error.js";
import { channelFormat } from "../pixel/derived.js";
import { type PixelFormat, tightRowBytes } from "../pixel/pixel-format.js";
import type { Size } from "../view/point.js";
import { BitSource } from "./bit-source.js";
import type { MemorySource } from "./memory-source.js";
import { PlanarSource } from "./planar-source.js";
import { SampleSource } from "./sample-source.js";
import type { Source } from "./source.js";
import { UnalignedSource } from "./unaligned-source.js";

/** The source for interleaved rows that each start on a multiple of the sample's size, as allocated ones do. */
export function alignedSource(
  pixelFormat: PixelFormat,
  { width, height }: Size,
  bytes: Uint8Array,
  rowBits: number,
): MemorySource {
  const rows = { bytes, width, height, pixelBits: pixelFormat.bitsPerPixel, rowBits };
  return pixelFormat.storage === "samples" ? new SampleSource(pixelFormat, rows) : new BitSource(pixelFormat, rows);
}

/** Whether `alignedSource` can address these rows. */
export function isAligned({ storage, channelList }: PixelFormat, bytes: Uint8Array, rowBits: number): boolean {
  const size = sampleBytes(channelList[0].sampleType);
  return storage !== "samples" || (bytes.byteOffset % size === 0 && rowBits % (8 * size) === 0);
}

/** The fastest source that can address interleaved rows in a caller's `bytes`. */
export function interleavedSource(
  pixelFormat: PixelFormat,
  size: Size,
  bytes: Uint8Array,
  rowBits: number,
): MemorySource {
  if (isAligned(pixelFormat, bytes, rowBits)) return alignedSource(pixelFormat, size, bytes, rowBits);
  const { width, height } = size;
  return new UnalignedSource(pixelFormat, { bytes, width, height, pixelBits: pixelFormat.bitsPerPixel, rowBits });
}

/** `planes` are in the layout's order, and `planeSource` is `alignedSource` or `interleavedSource`. */
export function planarSource(
  pixelFormat: PixelFormat,
  size: Size,
  planes: readonly Uint8Array[],
  rowBits: number,
  planeSource: typeof interleavedSource,
): Source {
  const sources = pixelFormat.colorSpace.colors.map((color) => {
    const bytes = planes[pixelFormat.layout.order.indexOf(color)];
    return planeSource(channelFormat(pixelFormat, color), size, bytes, rowBits);
  });
  return new PlanarSource(pixelFormat, sources);
}

export function allocateBytes(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    const message = `The runtime cannot allocate ${length} bytes for one image. Work on it a band of rows at a time.`;
    throw new GilError("LIMIT", message, { cause });
  }
}

export function allocateSource(pixelFormat: PixelFormat, width: number, height: number): MemorySource {
  const rowBytes = tightRowBytes(pixelFormat, width);
  return alignedSource(pixelFormat, { width, height }, allocateBytes(rowBytes * height), 8 * rowBytes);
}
