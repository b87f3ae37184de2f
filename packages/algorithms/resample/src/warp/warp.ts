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
import { type Grid, SAMPLERS } from "./samplers.js";

/** Where each pixel of the result comes from. */
export interface Mapping {
  /** Fills in the source's coordinates for row `y`. */
  row(y: number, xs: Float64Array, ys: Float64Array): void;
  /** How far the source's x and y move across one pixel of the result. It is the width of the picture's soft edge. */
  readonly footprint: readonly [x: number, y: number];
}

export function affineMapping([a, b, c, d, e, f]: Matrix): Mapping {
  return {
    footprint: [Math.hypot(a, c), Math.hypot(b, d)],
    row(y, xs, ys) {
      for (let x = 0; x < xs.length; x++) {
        xs[x] = a * x + c * y + e;
        ys[x] = b * x + d * y + f;
      }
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
  const { colors } = grid;
  const sample = SAMPLERS[sampler];
  const blends = sampler !== "nearest";
  const weighting = blends ? alphaWeighting(pixelFormat) : undefined;
  const backdrop = Float64Array.from(pixelValues(pixelFormat, backdropOf(source, background), "memory"));
  weighting?.multiply(backdrop);

  const band = createBand(asFloat64(pixelFormat), target.width, 1);
  const out = new Float64Array(band.bytes.buffer);
  const [xs, ys] = [new Float64Array(target.width), new Float64Array(target.width)];
  const [across, down] = mapping.footprint;

  function fillRow(): void {
    for (let x = 0, to = 0; x < xs.length; x++, to += colors) {
      const share = coverage(xs[x], grid.width, across) * coverage(ys[x], grid.height, down);
      const covered = grid.samples.length === 0 ? 0 : blends ? share : Math.round(share);
      if (covered > 0) sample(grid, xs[x], ys[x], out, to);
      for (let color = 0; covered < 1 && color < colors; color++)
        out[to + color] = covered * out[to + color] + (1 - covered) * backdrop[color];
    }
  }

  for (let y = 0; y < target.height; y++) {
    mapping.row(y, xs, ys);
    out.fill(0);
    fillRow();
    weighting?.divide(out);
    copyAndConvertPixels(band, target.subimage(0, y, target.width, 1));
  }
}
