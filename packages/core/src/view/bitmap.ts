import { copyAndConvertPixels } from "../algorithm/copy.js";
import { invalidArgument } from "../error.js";
import { type Rgba8, rgba8 } from "../pixel/formats.js";
import { type PixelFormat, tightRowBytes } from "../pixel/pixel-format.js";
import { untyped } from "./any-view.js";
import { asBand, createBand } from "./band.js";
import { interleavedView } from "./memory-views.js";
import type { MutableView, View } from "./view.js";

/** The shape of ImageData, and of the images of pngjs, jpeg-js and jimp. */
export interface Bitmap<Data extends ArrayBufferView = ArrayBufferView> {
  readonly width: number;
  readonly height: number;
  readonly data: Data;
}

/** A view of a bitmap's memory, which holds rgba8 unless `pixelFormat` says otherwise. */
export function bitmapView(bitmap: Bitmap): MutableView<Rgba8>;
export function bitmapView<F extends PixelFormat>(bitmap: Bitmap, pixelFormat: F): MutableView<F>;
export function bitmapView({ width, height, data }: Bitmap, pixelFormat: PixelFormat = rgba8): MutableView {
  const view = interleavedView(pixelFormat, width, height, data);
  // A bitmap has no padding, so spare bytes mean that its pixels are of another format.
  if (data.byteLength !== tightRowBytes(pixelFormat, width) * height) {
    throw invalidArgument(
      `${data.byteLength} bytes are not ${width}×${height} ${pixelFormat.name} pixels. Name the bitmap's pixel format.`,
    );
  }
  return view;
}

/** An rgba8 bitmap: the view's own memory if it is laid out as one, and otherwise a converted copy. */
export function toBitmap(view: View): Bitmap<Uint8ClampedArray<ArrayBuffer>> {
  const { width, height } = untyped(view);
  let band = view.is(rgba8) ? asBand(view) : undefined;
  // ImageData refuses shared memory.
  if (!(band?.bytes.buffer instanceof ArrayBuffer)) {
    band = createBand(rgba8, width, height);
    copyAndConvertPixels(view, band);
  }
  const { buffer, byteOffset, length } = band.bytes;
  return { width, height, data: new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, length) };
}
