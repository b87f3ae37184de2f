import type { SampleArray } from "@gil-ts/core";
import type { WeightedSum } from "../rows/arithmetic.js";
import { arithmeticFor } from "../rows/choose.js";
import type { Layout } from "../rows/layout.js";
import { modulo, padder } from "../window/edge.js";
import type { Frame } from "../window/frame.js";
import { ringOf } from "../window/ring.js";
import type { Gaussian } from "./geometry.js";

/** Blurs any pixel format a row at a time. It lays out the last rows of `layout`. */
export function gaussianRows(layout: Layout, frame: Frame, gaussian: Gaussian, gain = 1) {
  const { stride, radius, down, across } = gaussian;
  const ring = ringOf(layout, frame, radius.down, 0, radius.down + radius.up);
  const sparse = layout.rows(gaussian.sparseRows);
  const column = layout.row(radius.across);
  const out = layout.row();
  const math = arithmeticFor(layout, { terms: Math.max(down.weights.length, across.weights.length), gain });

  const pad = padder(math.samples, frame.edge, frame.width, layout.colors, radius.across);
  const shifted = across.distances.map((dx) => column + dx * layout.colors);
  const [sumDown, sumAcross] = [down, across].map(({ weights }) => math.weightedSum(weights));
  const phases: { distances: readonly number[]; sum: WeightedSum }[] = [];
  const sparseAt = (y: number) => sparse[modulo(y / stride, sparse.length)];
  let next = gaussian.first;

  function phaseOf(y: number) {
    const { distances, weights } = gaussian.up(y);
    return { distances, sum: math.weightedSum(weights) };
  }

  /** Where row `y` of the blur is, with straight alpha. Rows are asked for in order. */
  function blurred(y: number): number {
    for (; next <= y + radius.up; next += stride) {
      const rows = down.distances.map((dy) => ring.at(next + dy));
      sumDown(rows, column);
      pad(column);
      sumAcross(shifted, stride === 1 ? out : sparseAt(next));
    }
    if (stride > 1) {
      phases[y % stride] ??= phaseOf(y);
      const { distances, sum } = phases[y % stride];
      const rows = distances.map((dy) => sparseAt(y + dy));
      sum(rows, out);
    }
    math.unpremultiply?.(out);
    return out;
  }

  function take(y: number, row: SampleArray): void {
    math.load(row, ring.at(y));
    math.premultiply?.(ring.at(y));
  }

  // The ring still has row `y` when that is being made.
  return { math, needs: ring.needs, take, blurred, sourceAt: ring.at };
}
