// 8-bit pixels as plain bytes, because a loop over those is several times faster than a callback that closes over a table.
import { bandsOf } from "@gil-ts/codec/algorithm";
import {
  asBand,
  type Channel,
  copyPixels,
  createBand,
  type MutableView,
  type PixelFormat,
  sampleFormat,
  uint8,
  type View,
} from "@gil-ts/core";
import { scratchBands } from "./pieces.js";
import { BAND_SAMPLES } from "./planes.js";

export const isByte = ({ sampleType, min, max }: Channel) => sampleType === "uint8" && min === 0 && max === 255;

export const holdsBytes = ({ channelList }: PixelFormat) => channelList.every(isByte);

/** A function that gives the bytes of a small view in the colour space's order, each time valid until the next. */
export function byteReader({ colorSpace }: PixelFormat): (view: View) => Uint8Array {
  const pixelFormat: PixelFormat = sampleFormat(colorSpace, uint8);
  const scratch = scratchBands(pixelFormat);
  return (view) => {
    const own = view.is(pixelFormat) ? asBand(view) : undefined;
    if (own) return own.bytes;
    const band = scratch(view);
    copyPixels(view, band);
    return band.bytes;
  };
}

const bandRows = ({ width, pixelFormat }: View) => Math.ceil(BAND_SAMPLES / (width * pixelFormat.channelList.length));

/** A view's bytes in the colour space's order, a few rows at a time. Each band is valid until the next. */
export function* byteBands(view: View): Generator<Uint8Array, void> {
  const { width, height } = view;
  if (width === 0 || height === 0) return;
  const readBytes = byteReader(view.pixelFormat);
  for (const [band] of bandsOf(view, bandRows(view))) yield readBytes(band);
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
