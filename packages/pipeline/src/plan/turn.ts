import type { MutableView, Region, Size, View, ViewPlan } from "@gil-ts/core";

export type Matrix = ViewPlan["matrix"];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The matrix of doing `first` and then `second`. */
export function compose([a, b, c, d, e, f]: Matrix, second: Matrix): Matrix {
  const [g, h, i, j, k, l] = second;
  return [g * a + i * b, h * a + j * b, g * c + i * d, h * c + j * d, g * e + i * f + k, h * e + j * f + l];
}

/** One of the eight ways to lay a rectangle down: it is transposed first, and then mirrored. */
export interface Turn {
  readonly transpose: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

export const turnOf = ([a, b, c, d]: Matrix): Turn => ({ transpose: a === 0, flipX: a + c < 0, flipY: b + d < 0 });

/** Whether the rows of a turn's result come in the order of its input's, so that it can stream. */
export const keepsRowOrder = ({ transpose, flipY }: Turn) => !transpose && !flipY;

/** A size after a turn, or before it. */
export const turnedSize = ({ width, height }: Size, { transpose }: Turn): Size =>
  transpose ? { width: height, height: width } : { width, height };

/** The rectangle of the input that a matrix of crops and turns takes to a result of `size`. */
export function sourceRegion(matrix: Matrix, size: Size): Region {
  const [a, b, c, d, e, f] = matrix;
  // The inverse of a turn is its transpose.
  const x = Math.min(-a * e - b * f, a * (size.width - e) + b * (size.height - f));
  const y = Math.min(-c * e - d * f, c * (size.width - e) + d * (size.height - f));
  return { x: x + 0, y: y + 0, ...turnedSize(size, turnOf(matrix)) };
}

export function turned(view: View, { transpose, flipX, flipY }: Turn): View {
  const transposed = transpose ? view.transposed() : view;
  const across = flipX ? transposed.flippedLeftRight() : transposed;
  return flipY ? across.flippedUpDown() : across;
}

/** The view to fill so that `result` becomes the turned picture. */
export function unturned(result: MutableView, { transpose, flipX, flipY }: Turn): MutableView {
  const down = flipY ? result.flippedUpDown() : result;
  const across = flipX ? down.flippedLeftRight() : down;
  return transpose ? across.transposed() : across;
}
