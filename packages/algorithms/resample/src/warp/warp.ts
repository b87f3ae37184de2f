import { alphaWeighting, apartFrom, asFloat64, colorIn, type Paint } from "@gil-ts/codec/algorithm";
import {
  asBand,
  type Band,
  copyAndConvertPixels,
  copyPixels,
  createBand,
  type MutableView,
  pixelValues,
  type View,
} from "@gil-ts/core";
import type { Matrix } from "./matrix.js";
import { type Grid, type Places, SAMPLERS } from "./samplers.js";

/** Where each pixel of the result comes from. */
export interface Mapping {
  /** Fills in the source's coordinates for row `y`. */
  row(y: number, xs: Float64Array, ys: Float64Array): void;
  /** How far the source's x and y move across one pixel of the result. It is the width of the picture's soft edge. */
  readonly footprint: readonly [x: number, y: number];
}

function fillLine(values: Float64Array, step: number, rise: number, offset: number): void {
  for (let x = 0; x < values.length; x++) values[x] = step * x + rise + offset;
}

export function affineMapping([a, b, c, d, e, f]: Matrix): Mapping {
  return {
    footprint: [Math.hypot(a, c), Math.hypot(b, d)],
    row(y, xs, ys) {
      fillLine(xs, a, c * y, e);
      fillLine(ys, b, d * y, f);
    },
  };
}

export function backdropOf({ pixelFormat }: View, background: Paint | undefined) {
  const relatesToRgb = pixelFormat.colorSpace.fromRgb !== undefined;
  if (background !== undefined || relatesToRgb)
    return colorIn(pixelFormat, background ?? (pixelFormat.hasAlpha ? "transparent" : "white"));
  return Object.fromEntries(pixelFormat.colorSpace.colors.map((color) => [color, 0]));
}

/** The share of a pixel at `position` that lies inside a side of `size`. NaN is outside. */
function coverage(position: number, size: number, footprint: number): number {
  if (position >= footprint && position <= size - 1 - footprint) return 1;
  const inside = 0.5 + Math.min(position + 0.5, size - 0.5 - position) / footprint;
  if (inside >= 1) return 1;
  return Number.isNaN(inside) || inside < 0 ? 0 : inside;
}

function fillShares({ xs, ys, shares }: Places, { width, height }: Grid, mapping: Mapping, blends: boolean): void {
  const [across, down] = mapping.footprint;
  for (let x = 0; x < shares.length; x++) {
    const share = coverage(xs[x], width, across) * coverage(ys[x], height, down);
    shares[x] = blends ? share : Math.round(share);
  }
}

function fadeInto(backdrop: Float64Array, shares: Float64Array, out: Float64Array): void {
  const colors = backdrop.length;
  for (let x = 0, to = 0; x < shares.length; x++, to += colors) {
    const share = shares[x];
    if (share === 1) continue;
    for (let color = 0; color < colors; color++)
      out[to + color] = share * out[to + color] + (1 - share) * backdrop[color];
  }
}

function copiedBand(view: View): Band {
  const band = createBand(view.pixelFormat, view.width, view.height);
  copyPixels(view, band);
  return band;
}

function gridOf(source: View): Grid {
  const { pixelFormat, width, height } = source;
  const whole = pixelFormat.storage === "samples" ? source : source.colorConverted(asFloat64(pixelFormat));
  const { samples } = asBand(whole) ?? copiedBand(whole);
  const { order } = pixelFormat.layout;
  return {
    samples,
    width,
    height,
    colors: order.length,
    alpha: order.indexOf("alpha"),
    clear: pixelFormat.channels.alpha?.min ?? 0,
  };
}

/** Fills `target` from `source` with a built-in sampler. Where the picture ends, it fades into the background. */
export function warp(
  source: View,
  target: MutableView,
  mapping: Mapping,
  sampler: keyof typeof SAMPLERS,
  background: Paint | undefined,
): void {
  const { pixelFormat } = source;
  const grid = gridOf(apartFrom(target, source));
  const sample = SAMPLERS[sampler];
  const blends = sampler !== "nearest";
  const weighting = blends ? alphaWeighting(pixelFormat) : undefined;
  const backdrop = Float64Array.from(pixelValues(pixelFormat, backdropOf(source, background), "memory"));
  weighting?.multiply(backdrop);

  const band = createBand(asFloat64(pixelFormat), target.width, 1);
  const out = new Float64Array(band.bytes.buffer);
  const [xs, ys, shares] = [0, 1, 2].map(() => new Float64Array(target.width));
  const places = { xs, ys, shares };
  for (let y = 0; y < target.height; y++) {
    mapping.row(y, xs, ys);
    if (grid.samples.length > 0) fillShares(places, grid, mapping, blends);
    sample(grid, places, out.fill(0));
    fadeInto(backdrop, shares, out);
    weighting?.divide(out);
    copyAndConvertPixels(band, target.subimage(0, y, target.width, 1));
  }
}
