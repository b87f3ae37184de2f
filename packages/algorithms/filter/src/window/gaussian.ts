import type { PixelFormat, SampleArray } from "@gil-ts/core";
import type { Blending, WeightedSum } from "../rows/arithmetic.js";
import type { Layout } from "../rows/layout.js";
import { modulo, padder } from "./edge.js";
import { type Frame, type Plan, square } from "./plan.js";
import { ringOf } from "./ring.js";

export const MAX_SIGMA = 1000;

/** How many sigmas a kernel must span on each side for what is cut off, times `gain`, to be under 0.4 of a step. */
function spanFor({ channelList, hasAlpha }: PixelFormat, gain: number): number {
  const bits = Math.max(8, ...channelList.map(({ integer, bits }) => (integer ? bits : 0.75 * bits)));
  // Dividing by a faint alpha magnifies the error.
  const needed = (hasAlpha ? Math.min(2 * bits, 48) : bits) + Math.log2(Math.max(1, gain));
  return Math.sqrt(2 * Math.LN2 * needed) - 0.17;
}

/**
 * A Gaussian is two narrower ones in turn, and after the first the image is so smooth that one row in `stride` says
 * everything. Only those rows are made and blurred across, and the second Gaussian fills in the rest. The stride grows
 * with sigma, so the work per pixel does not.
 */
function geometryOf(sigma: number, pixelFormat: PixelFormat, gain: number) {
  const span = spanFor(pixelFormat, gain);
  const radiusOf = (sigmas: number) => Math.max(0, Math.ceil(sigmas - 0.5));
  // Aliasing is at most 2 exp(-(π sigma / stride)² / 2), which this keeps well below what is cut off.
  const stride = Math.max(1, Math.floor((Math.PI * sigma) / (span + 1)));
  const across = radiusOf(span * sigma);
  if (stride === 1) return { stride, across, down: across, up: 0, verticalSigma: sigma };
  const verticalSigma = sigma * Math.SQRT1_2;
  // The two share the allowance.
  const radius = radiusOf((span + 0.3) * verticalSigma);
  return { stride, across, down: radius, up: radius, verticalSigma };
}

export function gaussianShapes(sigma: number, pixelFormat: PixelFormat, gain = 1): Pick<Plan, "shape" | "omitted"> {
  const { across, down, up } = geometryOf(sigma, pixelFormat, gain);
  return { shape: square(Math.max(across, down + up)), omitted: square(Math.ceil(3 * sigma)) };
}

function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

function weightsAt(distances: number[], sigma: number): number[] {
  const heights = distances.map((distance) => (distance === 0 ? 1 : Math.exp(-0.5 * (distance / sigma) ** 2)));
  const total = heights.reduce((sum, height) => sum + height);
  return heights.map((height) => height / total);
}

/** Lays out the last rows of `layout`, and blurs with the arithmetic that `choose` then gives. */
export function gaussianRows<B extends Blending>(
  layout: Layout,
  frame: Frame,
  sigma: number,
  choose: (terms: number) => B,
  gain = 1,
) {
  const { stride, across, down, up, verticalSigma } = geometryOf(sigma, frame.pixelFormat, gain);
  const ring = ringOf(layout, frame, down, 0, down + up);
  const sparse = layout.rows(Math.floor((2 * up) / stride) + 1);
  const column = layout.row(across);
  const out = layout.row();
  const math = choose(2 * Math.max(across, down) + 1);

  const pad = padder(math.samples, frame.edge, frame.width, layout.colors, across);
  const [dxs, dys] = [range(-across, across), range(-down, down)];
  const shifted = dxs.map((dx) => column + dx * layout.colors);
  const sumAcross = math.weightedSum(weightsAt(dxs, sigma), stride === 1 ? "last" : "middle");
  const sumDown = math.weightedSum(weightsAt(dys, verticalSigma), "first");
  const phases: { distances: number[]; sum: WeightedSum }[] = [];
  const sparseAt = (y: number) => sparse[modulo(y / stride, sparse.length)];
  let next = -stride * Math.floor(up / stride);

  function phaseOf(y: number) {
    const distances = range(modulo(up - y, stride) - up, up, stride);
    return { distances, sum: math.weightedSum(weightsAt(distances, verticalSigma), "last") };
  }

  /** Where row `y` of the blur is, with straight alpha. Rows are asked for in order. */
  function blurred(y: number): number {
    for (; next <= y + up; next += stride) {
      const rows = dys.map((dy) => ring.at(next + dy));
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
    math.unweigh?.(out);
    return out;
  }

  function take(y: number, row: SampleArray): void {
    math.load(row, ring.at(y));
    math.weigh?.(ring.at(y));
  }

  // The ring still has row `y` when that is being made.
  return { math, needs: ring.needs, take, blurred, sourceAt: ring.at };
}
