import type { SampleArray } from "@gil-ts/core";
import { catmullRom } from "../resize/weights.js";

/** Interleaved samples to read between. Past their edges, the edge repeats. */
export interface Grid {
  readonly samples: SampleArray;
  readonly width: number;
  readonly height: number;
  readonly colors: number;
  /** Alpha's place in a pixel, or -1, and the value that it has when clear. */
  readonly alpha: number;
  readonly clear: number;
}

/** Adds the pixel at (x, y) to the zeros in `out` from `to` on. All but `nearest` multiply its colours by alpha. */
export type Sample = (grid: Grid, x: number, y: number, out: Float64Array, to: number) => void;

const clamp = (index: number, size: number) => (index < 0 ? 0 : index < size ? index : size - 1);

function addPixel(
  { samples, colors, alpha, clear }: Grid,
  from: number,
  weight: number,
  out: Float64Array,
  to: number,
): void {
  const seen = alpha < 0 ? weight : weight * (samples[from + alpha] - clear);
  for (let color = 0; color < colors; color++)
    out[to + color] += samples[from + color] * (color === alpha ? weight : seen);
}

const nearest: Sample = (grid, x, y, out, to) => {
  const from = (clamp(Math.round(y), grid.height) * grid.width + clamp(Math.round(x), grid.width)) * grid.colors;
  for (let color = 0; color < grid.colors; color++) out[to + color] = grid.samples[from + color];
};

const bilinear: Sample = (grid, x, y, out, to) => {
  const { samples, width, height, colors } = grid;
  const column = Math.floor(x);
  const row = Math.floor(y);
  const u = x - column;
  const v = y - row;
  const left = clamp(column, width) * colors;
  const right = clamp(column + 1, width) * colors;
  const upper = clamp(row, height) * width * colors;
  const lower = clamp(row + 1, height) * width * colors;
  if (grid.alpha >= 0) {
    addPixel(grid, upper + left, (1 - u) * (1 - v), out, to);
    addPixel(grid, upper + right, u * (1 - v), out, to);
    addPixel(grid, lower + left, (1 - u) * v, out, to);
    addPixel(grid, lower + right, u * v, out, to);
    return;
  }
  for (let color = 0; color < colors; color++) {
    const above = samples[upper + left + color] * (1 - u) + samples[upper + right + color] * u;
    const below = samples[lower + left + color] * (1 - u) + samples[lower + right + color] * u;
    out[to + color] = above + (below - above) * v;
  }
};

const bicubic: Sample = (grid, x, y, out, to) => {
  const { width, height, colors } = grid;
  for (let row = Math.floor(y) - 1; row <= y + 2; row++) {
    const down = catmullRom(Math.abs(y - row));
    for (let column = Math.floor(x) - 1; column <= x + 2; column++) {
      addPixel(
        grid,
        (clamp(row, height) * width + clamp(column, width)) * colors,
        down * catmullRom(Math.abs(x - column)),
        out,
        to,
      );
    }
  }
};

export const SAMPLERS = { nearest, bilinear, bicubic };
