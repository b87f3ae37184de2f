import type { Size } from "@gil-ts/core";

/** The weighted mean of the square around each pixel, a row at a time. The edge is repeated. */
export interface Window {
  /** How many rows it must have taken before it can make row `y`. It must be given no more until it has. */
  needs(y: number): number;
  take(y: number, row: Float64Array): void;
  /** Rows are made in order. Each is valid until the next. */
  make(y: number): Float64Array;
}

/** Interleaved rows. */
export interface Shape extends Size {
  readonly colors: number;
}

/** The last `count` rows of an image. Rows beyond its edges are those at the edges. */
export function rowRing({ width, height, colors }: Shape, count: number): (y: number) => Float64Array {
  const rows = Array.from({ length: Math.min(count, height) }, () => new Float64Array(width * colors));
  return (y) => rows[Math.max(0, Math.min(y, height - 1)) % rows.length];
}

/** Copies a row, with its end pixels repeated `radius` times. */
function padder({ width, colors }: Shape, radius: number): (row: Float64Array) => Float64Array {
  const margin = radius * colors;
  const padded = new Float64Array(width * colors + 2 * margin);
  return (row) => {
    padded.set(row, margin);
    for (let at = 0; at < margin; at++) {
      padded[at] = row[at % colors];
      padded[margin + row.length + at] = row[row.length - colors + (at % colors)];
    }
    return padded;
  };
}

/** Its time does not depend on the radius. Values must be finite, because they stay in running sums. */
export function boxWindow(shape: Shape, radius: number): Window {
  const { width, height, colors } = shape;
  const size = 2 * radius + 1;
  const [pad, rowAt] = [padder(shape, radius), rowRing(shape, size + 1)];
  const means = new Float64Array(width * colors);
  const add = (row: Float64Array, weight: number) => {
    for (let at = 0; at < means.length; at++) means[at] += weight * row[at];
  };
  return {
    needs: (y) => Math.min(y + radius + 1, height),
    take(y, row) {
      const [padded, sums] = [pad(row), rowAt(y).fill(0, 0, colors)];
      const reach = size * colors;
      for (let at = 0; at < reach; at++) sums[at % colors] += padded[at];
      for (let at = 0; at < sums.length - colors; at++) sums[at + colors] = sums[at] + padded[at + reach] - padded[at];
    },
    make(y) {
      for (let entering = y === 0 ? -radius : y + radius; entering <= y + radius; entering++)
        add(rowAt(entering), size ** -2);
      if (y > 0) add(rowAt(y - radius - 1), -(size ** -2));
      return means;
    },
  };
}

function addPair(sums: Float64Array, first: Float64Array, second: Float64Array, weight: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] += weight * (first[at] + second[at]);
}

export function gaussianWindow(shape: Shape, radius: number, sigma: number): Window {
  const { width, height, colors } = shape;
  // The centre is paired with itself, so it has half its weight.
  const bell = Array.from({ length: radius + 1 }, (_, step) =>
    step === 0 ? 0.5 : Math.exp(-0.5 * (step / sigma) ** 2),
  );
  const total = 2 * bell.reduce((sum, weight) => sum + weight);
  const [pad, rowAt] = [padder(shape, radius), rowRing(shape, 2 * radius + 1)];
  const means = new Float64Array(width * colors);
  const blend = (sums: Float64Array, shifted: (step: number) => Float64Array) => {
    sums.fill(0);
    for (const [step, weight] of bell.entries()) addPair(sums, shifted(-step), shifted(step), weight / total);
    return sums;
  };
  return {
    needs: (y) => Math.min(y + radius + 1, height),
    take(y, row) {
      const padded = pad(row);
      blend(rowAt(y), (step) => padded.subarray((radius + step) * colors));
    },
    make: (y) => blend(means, (step) => rowAt(y + step)),
  };
}

/** Runs a window over all the rows of an image. */
export function* slide(window: Window, rows: Iterable<Float64Array>, height: number): Generator<Float64Array, void> {
  let [taken, made] = [0, 0];
  for (const row of rows) {
    window.take(taken++, row);
    while (made < height && window.needs(made) <= taken) yield window.make(made++);
  }
}
