import { sameBase } from "../color/color-space.js";
import type { PixelFormat } from "../pixel/pixel-format.js";
import type { Point, Size } from "./point.js";

/** The values of the EXIF and TIFF orientation tag. 1 is upright. */
export type Orientation = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** How an image that was shrunk on load, as `atLeast` allows, relates to the whole. */
export interface Reduction {
  /** Each pixel stands for a square with this side. Those at the far edges may overhang, or be left out. */
  readonly by: number;
  readonly from: Size;
}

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
  /** Set if the image was shrunk on load, so that `resize` can keep the shape of the picture in the file. */
  readonly reduced?: Reduction;
}

export function transposedMetadata(metadata: Metadata): Metadata {
  const { density, reduced } = metadata;
  return {
    ...metadata,
    ...(density && { density: { x: density.y, y: density.x } }),
    ...(reduced && { reduced: { ...reduced, from: { width: reduced.from.height, height: reduced.from.width } } }),
  };
}

/** The metadata of pixels that have changed format. A profile describes one colour space, with or without alpha. */
export function convertedMetadata(metadata: Metadata, from: PixelFormat, to: PixelFormat): Metadata {
  if (sameBase(from.colorSpace, to.colorSpace)) return metadata;
  const { icc: _, ...rest } = metadata;
  return rest;
}
