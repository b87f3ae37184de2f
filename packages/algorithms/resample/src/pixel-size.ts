// How the metadata that gives the size of a pixel follows a change of geometry.
import type { Metadata, Point } from "@gil-ts/core";

/**
 * The metadata of a picture that is scaled by `x` across and `y` down. Scales whose ratio is within `slack` of 1 differ
 * only by the rounding of a side. A resolution is a calibration, so it always scales. A density keeps its number along
 * the axis that is scaled least, and along the other changes so that the picture keeps its shape on paper.
 */
export function scaledMetadata(metadata: Metadata, x: number, y: number, slack: number): Metadata {
  const { density, resolution } = metadata;
  const alike = (a: number, b: number) => Math.abs(Math.log(a / b)) < slack;
  const stretched = (density: Point) => {
    const keepsX = Math.abs(Math.log(x)) <= Math.abs(Math.log(y));
    const [kept, other] = keepsX ? [density.x, (density.y * y) / x] : [density.y, (density.x * x) / y];
    // A stretch that makes the pixels square, as nearly as whole pixels can, makes them exactly so.
    const snapped = alike(kept, other) ? kept : other;
    return keepsX ? { x: kept, y: snapped } : { x: snapped, y: kept };
  };
  return {
    ...metadata,
    ...(density && !alike(x, y) && { density: stretched(density) }),
    ...(resolution && { resolution: { ...resolution, x: resolution.x * x, y: resolution.y * y } }),
  };
}

/** The metadata of a picture that is turned by other than a right angle, which skews pixels that are not square. */
export function turnedMetadata({ density, resolution, ...rest }: Metadata): Metadata {
  return {
    ...rest,
    ...(density && density.x === density.y && { density }),
    ...(resolution && resolution.x === resolution.y && { resolution }),
  };
}
