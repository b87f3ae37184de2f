import { GilError } from "@gil-ts/core";

/** Takes (x, y) to (a x + c y + e, b x + d y + f), as in SVG and canvas. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && value.length === 6 && value.every(Number.isFinite);
}

export function inverted([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c;
  // What is left of two products that cancel is only rounding.
  if (Math.abs(determinant) <= 1e-12 * Math.max(Math.abs(a * d), Math.abs(b * c))) {
    throw new GilError("INVALID_ARGUMENT", "The matrix is singular: it flattens the picture into a line or a point.");
  }
  const over = (value: number) => value / determinant;
  return [over(d), over(-b), over(-c), over(a), over(c * f - d * e), over(b * e - a * f)];
}
