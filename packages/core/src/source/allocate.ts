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

/** The fastest source that can address interleaved rows in `bytes`. */
export function interleavedSource(
  pixelFormat: PixelFormat,
  { width, height }: Size,
  bytes: Uint8Array,
  rowBits: number,
): MemorySource {
  const rows = { bytes, width, height, pixelBits: pixelFormat.bitsPerPixel, rowBits };
  if (pixelFormat.storage !== "samples") return new BitSource(pixelFormat, rows);
  const size = sampleBytes(pixelFormat.channelList[0].sampleType);
  const aligned = bytes.byteOffset % size === 0 && rowBits % (8 * size) === 0;
  return aligned ? new SampleSource(pixelFormat, rows) : new UnalignedSource(pixelFormat, rows);
}

/** `planes` are in the layout's order. */
export function planarSource(
  pixelFormat: PixelFormat,
  size: Size,
  planes: readonly Uint8Array[],
  rowBits: number,
): Source {
  const sources = pixelFormat.colorSpace.colors.map((color) => {
    const bytes = planes[pixelFormat.layout.order.indexOf(color)];
    return interleavedSource(channelFormat(pixelFormat, color), size, bytes, rowBits);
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
  return interleavedSource(pixelFormat, { width, height }, allocateBytes(rowBytes * height), 8 * rowBytes);
}
