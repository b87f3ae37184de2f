import { GilError } from "@gil-ts/core";
import { exactPalette } from "./exact.js";
import { CHANNELS, histogramOf } from "./histogram.js";
import { refined } from "./k-means.js";
import { medianCut } from "./median-cut.js";
import { floydSteinbergMapper, nearestMapper } from "./remap.js";

/** Later rounds gain only hundredths of a decibel each. */
const K_MEANS_ROUNDS = 5;
const ROWS_PER_PAUSE = 32;

export interface QuantizeOptions {
  /** The number of pixels in a row. */
  readonly width: number;
  /** The most entries that the palette may have, from 2 to 256, counting a transparent one. Default 256. */
  readonly colors?: number;
  /** Whether to hide bands with Floyd-Steinberg error diffusion. Default false. */
  readonly dither?: boolean;
  /** This is awaited now and then. Pass a context's `pause`. */
  readonly pause?: () => Promise<void>;
}

/**
 * Chooses a palette for a picture, sets `indices` to each pixel's entry, and gives the palette. Pixels and entries are
 * rgba8 seen as 32-bit words, with red in the lowest byte. A picture with few enough colours is kept exactly. Pixels
 * whose alpha is 0 share the entry 0x00000000, which no other pixel gets. The tables take under 4 MiB.
 */
export async function quantize(
  pixels: Uint32Array,
  indices: Uint8Array,
  { width, colors = 256, dither = false, pause = async () => {} }: QuantizeOptions,
): Promise<Uint32Array> {
  if (!Number.isInteger(colors) || colors < 2 || colors > 256)
    throw new GilError("INVALID_ARGUMENT", `A palette has from 2 to 256 colours, not ${colors}.`);
  if (!Number.isInteger(width) || width < 1 || pixels.length % width !== 0 || indices.length !== pixels.length) {
    const sizes = `${pixels.length} pixels and ${indices.length} indices`;
    throw new GilError("INVALID_ARGUMENT", `${sizes} do not make the same whole rows of ${width}.`);
  }
  const exact = exactPalette(pixels, indices, colors);
  if (exact) return exact;

  const histogram = await histogramOf(pixels, pause);
  const reserved = histogram.hasTransparent ? 1 : 0;
  let means = medianCut(histogram, colors - reserved);
  for (let round = 0; round < K_MEANS_ROUNDS; round++) {
    means = refined(means, histogram);
    await pause();
  }
  const entries = means.map(Math.round);
  const mapRow = dither ? floydSteinbergMapper(entries, width) : nearestMapper(entries);
  for (let at = 0, row = 1; at < pixels.length; at += width, row++) {
    mapRow(pixels.subarray(at, at + width), indices.subarray(at, at + width));
    if (row % ROWS_PER_PAUSE === 0) await pause();
  }
  const palette = new Uint32Array(entries.length / CHANNELS + reserved);
  new Uint8Array(palette.buffer).set(entries);
  return palette;
}
