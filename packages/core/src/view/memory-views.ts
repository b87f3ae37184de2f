import { SAMPLE_ARRAYS } from "../channel/sample.js";
import { checkInteger, invalidArgument, show } from "../error.js";
import { channelFormat } from "../pixel/derived.js";
import { type PixelFormat, tightRowBytes } from "../pixel/pixel-format.js";
import { interleavedSource, planarSource } from "../source/allocate.js";
import { checkShape, type Source } from "../source/source.js";
import { AnyView, typed } from "./any-view.js";
import { whole } from "./frame.js";
import type { MutableView } from "./view.js";

/** Bytes in any form, or a typed array of the format's samples. */
export type Memory = ArrayBufferLike | ArrayBufferView;

export interface StrideOptions {
  /** From the start of one row to the next. Negative if the bottom row comes first. Default: no padding. */
  readonly rowBytes?: number;
  /** The same in bits, for bit-aligned rows that do not start on a byte. */
  readonly rowBits?: number;
}

const BYTE_KINDS = ["Uint8Array", "Uint8ClampedArray", "DataView"];

// Unlike instanceof, this also knows arrays from another realm.
const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice("[object ".length, -1);

function bytesOf(memory: Memory, pixelFormat: PixelFormat): Uint8Array {
  const kind = kindOf(memory);
  if (!ArrayBuffer.isView(memory)) {
    if (kind.endsWith("ArrayBuffer")) return new Uint8Array(memory);
    throw invalidArgument(`Pixels must be in a typed array or an ArrayBuffer, not ${show(memory)}.`);
  }
  const expected = kindOf(new SAMPLE_ARRAYS[pixelFormat.channelList[0].sampleType](0));
  if (pixelFormat.storage === "samples" && kind !== expected && !BYTE_KINDS.includes(kind)) {
    throw invalidArgument(
      `${pixelFormat.name} pixels belong in a ${expected}, not a ${kind}. Pass its bytes to reinterpret them.`,
    );
  }
  return new Uint8Array(memory.buffer, memory.byteOffset, memory.byteLength);
}

/** The signed distance between rows, in bits. */
function strideOf(pixelFormat: PixelFormat, width: number, { rowBytes, rowBits }: StrideOptions): number {
  if (rowBits !== undefined && (rowBytes !== undefined || pixelFormat.storage !== "bitAligned")) {
    throw invalidArgument("rowBits is for bit-aligned pixel formats, in place of rowBytes.");
  }
  const tight = tightRowBytes(pixelFormat, width);
  if (rowBits !== undefined) checkInteger("The size of rowBits", Math.abs(rowBits), width * pixelFormat.bitsPerPixel);
  if (rowBytes !== undefined) checkInteger("The size of rowBytes", Math.abs(rowBytes), tight);
  return rowBits ?? 8 * (rowBytes ?? tight);
}

/** The part of `memory` that the rows take. The last needs no padding. */
function rowsIn(memory: Memory, pixelFormat: PixelFormat, width: number, height: number, stride: number): Uint8Array {
  const bytes = bytesOf(memory, pixelFormat);
  const bits = (height - 1) * Math.abs(stride) + width * pixelFormat.bitsPerPixel;
  const needed = width === 0 || height === 0 ? 0 : Math.ceil(bits / 8);
  if (bytes.length < needed) {
    throw invalidArgument(
      `${width}×${height} ${pixelFormat.name} pixels need ${needed} bytes, but there are ${bytes.length}.`,
    );
  }
  return bytes.subarray(0, needed);
}

function viewOf<F extends PixelFormat>(source: Source, stride: number): MutableView<F> {
  const view = new AnyView(whole(source), true);
  return typed(stride < 0 ? view.flippedUpDown() : view);
}

/** A view of the caller's memory, in which each pixel's colours lie together. Samples are little-endian. */
export function interleavedView<F extends PixelFormat>(
  pixelFormat: F,
  width: number,
  height: number,
  memory: Memory,
  options: StrideOptions = {},
): MutableView<F> {
  checkShape(pixelFormat, width, height);
  const stride = strideOf(pixelFormat, width, options);
  const bytes = rowsIn(memory, pixelFormat, width, height, stride);
  return viewOf(interleavedSource(pixelFormat, { width, height }, bytes, Math.abs(stride)), stride);
}

/** The format of one plane. */
export function planeFormat(pixelFormat: PixelFormat): PixelFormat {
  if (pixelFormat.storage !== "samples") {
    throw invalidArgument(`${pixelFormat.name} cannot be planar, since its colours share bytes.`);
  }
  return channelFormat(pixelFormat, pixelFormat.layout.order[0]);
}

/** A view of the caller's memory, with a plane for each colour in the layout's order. */
export function planarView<F extends PixelFormat>(
  pixelFormat: F,
  width: number,
  height: number,
  planes: readonly Memory[],
  options: Pick<StrideOptions, "rowBytes"> = {},
): MutableView<F> {
  checkShape(pixelFormat, width, height);
  const { length } = pixelFormat.channelList;
  if (!Array.isArray(planes) || planes.length !== length) {
    throw invalidArgument(`${pixelFormat.name} needs a list of ${length} planes.`);
  }
  const plane = planeFormat(pixelFormat);
  const stride = strideOf(plane, width, options);
  const bytes = planes.map((memory) => rowsIn(memory, plane, width, height, stride));
  return viewOf(planarSource(pixelFormat, { width, height }, bytes, Math.abs(stride), interleavedSource), stride);
}
