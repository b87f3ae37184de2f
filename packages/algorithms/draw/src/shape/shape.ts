// Every shape is convex, and so one run of pixels in each row. No pixel is painted twice.
import { type Paint, paintOption } from "@gil-ts/codec/algorithm";
import { type MutableView, option, type Point } from "@gil-ts/core";
import { brushFor } from "./brush.js";

/** Rows from `top` up to `bottom`, each from `start` up to `end`. All are integers, and may be outside the view. */
export interface Shape {
  readonly top: number;
  readonly bottom: number;
  start(y: number): number;
  end(y: number): number;
}

export interface StrokeOptions {
  /** A colour that is not opaque is laid over what is there. */
  readonly color: Paint;
  /** In pixels. Default 1. */
  readonly thickness?: number;
}

export interface ShapeOptions extends StrokeOptions {
  /** Paint all of it. Otherwise its outline is painted, which grows inwards with `thickness`. */
  readonly filled?: boolean;
}

/** An outline takes time in proportion to its thickness in every row. */
const MAX_THICKNESS = 4096;
/** Up to here, doubles place an edge to a small fraction of a pixel. */
export const MAX_COORDINATE = 2 ** 31;

export const strokeSchema = () => ({
  color: option.custom(paintType(), { summary: "the colour", required: true }),
  thickness: option.integer({ summary: "the width of the stroke", min: 1, max: MAX_THICKNESS, default: 1 }),
});

export const shapeSchema = () => ({
  ...strokeSchema(),
  filled: option.boolean({ summary: "paint the inside too", default: false }),
});

function paintType() {
  const { expected, accepts } = paintOption("");
  return { expected, accepts: (value: unknown): value is Paint => accepts(value) };
}

function isPoint(value: unknown): value is Point {
  if (typeof value !== "object" || value === null || !("x" in value && "y" in value)) return false;
  return [value.x, value.y].every((each) => typeof each === "number" && Math.abs(each) <= MAX_COORDINATE);
}

export const pointOption = (summary: string) =>
  option.custom({ expected: "{ x, y } with numbers within ±2³¹", accepts: isPoint }, { summary, required: true });

export function fillShape(view: MutableView, shape: Shape, color: Paint): void {
  const brush = brushFor(view, color);
  const { width, height } = view;
  for (let y = Math.max(shape.top, 0); y < Math.min(shape.bottom, height); y++) {
    const start = Math.max(shape.start(y), 0);
    const end = Math.min(shape.end(y), width);
    if (start < end) brush(y, start, end);
  }
}

/** The start and end of each of `count` rows in turn, with those outside `low`…`high` moved to there. */
function edgesOf(shape: Shape, top: number, count: number, low: number, high: number): Int32Array {
  const edges = new Int32Array(2 * count);
  for (let row = 0; row < count; row++) {
    edges[2 * row] = Math.min(Math.max(shape.start(top + row), low), high);
    edges[2 * row + 1] = Math.min(Math.max(shape.end(top + row), low), high);
  }
  return edges;
}

/** Paints the shape's pixels that are within `thickness` of one outside it, which leaves no gap however sharp a bend. */
function outlineShape(view: MutableView, shape: Shape, color: Paint, thickness: number): void {
  const brush = brushFor(view, color);
  const { width, height } = view;
  // What lies further outside the view has no effect on it.
  const [first, last] = [Math.max(shape.top, -thickness), Math.min(shape.bottom, height + thickness)];
  if (first >= last) return;
  const top = first | 0;
  const count = (last - first) | 0;
  const edges = edgesOf(shape, top, count, -thickness, width + thickness);
  // Half the width of each row of a disc whose radius is the thickness.
  const reach = Int32Array.from({ length: 2 * thickness + 1 }, (_, row) => Math.sqrt(row * (2 * thickness - row)));

  for (let row = Math.max(-top, 0), rows = Math.min(count, height - top); row < rows; row++) {
    const start = Math.max(edges[2 * row], 0);
    const end = Math.min(edges[2 * row + 1], width);
    let holeStart = start;
    let holeEnd = row >= thickness && row + thickness < count ? end : start;
    for (let near = 0, at = 2 * (row - thickness); near < reach.length && holeStart < holeEnd; near++, at += 2) {
      holeStart = Math.max(holeStart, edges[at] + reach[near]);
      holeEnd = Math.min(holeEnd, edges[at + 1] - reach[near]);
    }
    if (holeStart < holeEnd) {
      if (start < holeStart) brush(top + row, start, holeStart);
      if (holeEnd < end) brush(top + row, holeEnd, end);
    } else if (start < end) brush(top + row, start, end);
  }
}

export function drawShape(view: MutableView, shape: Shape, { color, thickness, filled }: Required<ShapeOptions>): void {
  if (filled) fillShape(view, shape, color);
  else outlineShape(view, shape, color, thickness);
}
