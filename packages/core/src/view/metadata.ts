import { sameBase } from "../color/color-space.js";
import type { PixelFormat } from "../pixel/pixel-format.js";
import type { Point } from "./point.js";

/** The values of the EXIF and TIFF orientation tag. 1 is upright. */
export type Orientation = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** What travels with an image besides its pixels. */
export interface Metadata {
  /** An ICC profile. */
  readonly icc?: Uint8Array;
  /** Pixels per inch. */
  readonly density?: Point;
  /** An orientation that has not been applied to the pixels. */
  readonly orientation?: Orientation;
  /** EXIF, from its TIFF header on. */
  readonly exif?: Uint8Array;
}

export function transposedMetadata(metadata: Metadata): Metadata {
  const { density } = metadata;
  return density ? { ...metadata, density: { x: density.y, y: density.x } } : metadata;
}

/** The metadata of pixels that have changed format. A profile describes one colour space, with or without alpha. */
export function convertedMetadata(metadata: Metadata, from: PixelFormat, to: PixelFormat): Metadata {
  if (sameBase(from.colorSpace, to.colorSpace)) return metadata;
  const { icc: _, ...rest } = metadata;
  return rest;
}
