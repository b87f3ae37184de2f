import type { Point } from "./point.js";

/** A place in an image, with the corners of pixels at whole numbers, and where it is on the ground. */
export interface ControlPoint extends Point {
  readonly ground: readonly [x: number, y: number, z: number];
}

/** Where an image lies on the ground. A pipeline keeps it true, and views and plain functions do not. */
export interface Georeference {
  /** Takes the image's (x, y) to the ground's (a x + c y + e, b x + d y + f), with the corners of pixels at whole numbers. */
  readonly matrix?: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
  /** Stand in for `matrix` where the image has not been rectified. */
  readonly controlPoints?: readonly ControlPoint[];
  /** The coordinate reference system, and whatever else does not depend on the pixel grid, in the file format's terms. */
  readonly system?: unknown;
}
