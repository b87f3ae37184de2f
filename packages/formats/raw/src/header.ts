import type { Orientation, Size } from "@gil-ts/core";
import type { Identity } from "./libraw/binding.js";

/** What the camera recorded. Whatever the file does not state is left out. */
export interface RawDetails {
  readonly make: string;
  readonly model: string;
  readonly lens?: string;
  /** In seconds. */
  readonly exposureTime?: number;
  readonly fNumber?: number;
  readonly iso?: number;
  /** In millimetres. */
  readonly focalLength?: number;
}

const TRANSPOSES = 4;
const ORIENTATION_BY_FLIP = [undefined, 2, 4, 3, 5, 8, 6, 7] as const;

export function detailsOf(identity: Identity): RawDetails {
  const { camera_make, camera_model, shutter, aperture, iso_speed, focal_len } = identity;
  const lens = identity.lens.Lens || identity.lens.makernotes.Lens;
  const numbers = Object.entries({ exposureTime: shutter, fNumber: aperture, iso: iso_speed, focalLength: focal_len })
    .filter(([, value]) => value > 0 && Number.isFinite(value))
    // They are single-precision, so f/2.8 would read 2.799999952.
    .map(([name, value]) => [name, Number(value.toPrecision(6))]);
  return { make: camera_make, model: camera_model, ...(lens && { lens }), ...Object.fromEntries(numbers) };
}

export function cameraOrientation({ flip }: Identity): Orientation | undefined {
  return ORIENTATION_BY_FLIP[flip];
}

/** LibRaw stretches oblong pixels to squares, and then turns the picture upright. */
export function developedSize({ iwidth, iheight, pixel_aspect: aspect, flip }: Identity): Size {
  const width = aspect > 1 ? Math.round(iwidth * aspect) : iwidth;
  const height = aspect < 1 ? Math.round(iheight / aspect) : iheight;
  return flip & TRANSPOSES ? { width: height, height: width } : { width, height };
}

/**
 * Fujifilm's Super CCD lies at 45°. LibRaw holds it in a frame one pixel wider than high, and the binding does not
 * say how large the picture in that frame is, so `developedSize` is only an upper bound on its area.
 */
export function mayBeDiagonal({ filters, iwidth, iheight }: Identity): boolean {
  return filters !== 0 && iwidth === iheight + 1;
}
