import { type SampleArray, samplesOver } from "../channel/sample.js";
import { invalidArgument } from "../error.js";
import { type PixelFormat, tightRowBytes } from "../pixel/pixel-format.js";
import { alignedSource, allocateSource, isAligned } from "../source/allocate.js";
import { BitSource } from "../source/bit-source.js";
import type { MemorySource } from "../source/memory-source.js";
import { SampleSource } from "../source/sample-source.js";
import { checkShape } from "../source/source.js";
import { AnyView, typed, untyped } from "./any-view.js";
import { coversRows, whole } from "./frame.js";
import type { FormatOf, MutableView, View } from "./view.js";

/** Interleaved rows with no padding, each starting on a byte: what codecs and kernels work on. */
export interface Band<F extends PixelFormat = PixelFormat> extends MutableView<F> {
  /** Exactly `rowBytes × height` bytes. Samples are little-endian. */
  readonly bytes: Uint8Array;
  /** The same memory as samples, or as bytes if the format is packed or bit-aligned. */
  readonly samples: SampleArray;
  readonly rowBytes: number;
  /** `height` of its rows, from `top` on. */
  subband(top: number, height: number): Band<F>;
}

class AnyBand extends AnyView {
  readonly bytes: Uint8Array;
  readonly rowBytes: number;

  /** `memory` starts with the source's first row. */
  constructor(
    view: AnyView,
    private readonly memory: Uint8Array,
  ) {
    super(view, view.mutable, view.metadata);
    this.rowBytes = tightRowBytes(view.pixelFormat, view.width);
    const start = view.frame.origin.y * this.rowBytes;
    this.bytes = memory.subarray(start, start + view.height * this.rowBytes);
  }

  get samples(): SampleArray {
    const { storage, channelList } = this.pixelFormat;
    return storage === "samples" ? samplesOver(this.bytes, channelList[0].sampleType) : this.bytes;
  }

  subband(top: number, height: number): AnyBand {
    return new AnyBand(this.subimage(0, top, this.width, height), this.memory);
  }
}

/** The view as a band, if its memory is one. The bytes of a read-only view must be left as they are. */
export function asBand<V extends View>(given: V): Band<FormatOf<V>> | undefined {
  const view = untyped(given);
  const { source, pixelFormat, width } = view;
  if (!(source instanceof SampleSource || source instanceof BitSource) || !coversRows(view)) return undefined;
  const { bytes, pixelBits, rowBits } = source.rows;
  if (pixelBits !== pixelFormat.bitsPerPixel || rowBits !== 8 * tightRowBytes(pixelFormat, width)) return undefined;
  return typed(new AnyBand(view, bytes));
}

function bandOf<F extends PixelFormat>(source: MemorySource): Band<F> {
  return typed(new AnyBand(new AnyView(whole(source), true), source.rows.bytes));
}

/** A band of zeros. */
export function createBand<F extends PixelFormat>(pixelFormat: F, width: number, height: number): Band<F> {
  checkShape(pixelFormat, width, height);
  return bandOf(allocateSource(pixelFormat, width, height));
}

/** A band over the start of `bytes`, such as a kernel's memory. For any other kind of rows, use `interleavedView`. */
export function bandOver<F extends PixelFormat>(
  pixelFormat: F,
  width: number,
  height: number,
  bytes: Uint8Array,
): Band<F> {
  checkShape(pixelFormat, width, height);
  const rowBytes = tightRowBytes(pixelFormat, width);
  const length = rowBytes * height;
  if (bytes instanceof Uint8Array && bytes.length >= length && isAligned(pixelFormat, bytes, 8 * rowBytes))
    return bandOf(alignedSource(pixelFormat, { width, height }, bytes.subarray(0, length), 8 * rowBytes));
  throw invalidArgument(`The bytes must be a Uint8Array of at least ${length} bytes, aligned to its samples.`);
}
