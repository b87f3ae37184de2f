import {
  type Band,
  createBand,
  forEachPixel,
  imageBytes,
  type Palette,
  type PixelFormat,
  tightRowBytes,
  type View,
} from "@gil-ts/core";
import type { Call } from "./call.js";

/** Large enough to make the cost of a call vanish, and small enough to stay in the processor's cache. */
const BAND_BYTES = 512 * 1024;

/** How many rows to move at a time. */
export function bandHeight(call: Call, pixelFormat: PixelFormat, width: number, bytes = BAND_BYTES): number {
  const room = Math.min(bytes, call.limits.maxMemory / 16);
  return Math.max(1, Math.floor(room / tightRowBytes(pixelFormat, width)));
}

/** A band that is reused from one call to the next, and counted against the limits. */
export class Scratch {
  #band: Band | undefined;

  constructor(private readonly call: Call) {}

  rows(pixelFormat: PixelFormat, width: number, height: number): Band {
    let band = this.#band;
    if (!band || band.pixelFormat !== pixelFormat || band.width !== width || band.height < height) {
      this.call.release(band?.bytes.length ?? 0);
      this.#band = undefined;
      this.call.reserve(imageBytes(pixelFormat, width, height));
      band = this.#band = createBand(pixelFormat, width, height);
    }
    return band.height === height ? band : band.subband(0, height);
  }
}

/** Whether an index has no entry in the palette. */
export function exceedsPalette(indices: View, { entries: { length } }: Palette): boolean {
  if (length > indices.pixelFormat.channelList[0].max) return false;
  let highest = 0;
  forEachPixel(indices.nthChannel(0), ({ gray }) => {
    if (gray > highest) highest = gray;
  });
  return highest >= length;
}
