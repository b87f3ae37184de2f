import type { Into, Result } from "@gil-ts/codec/algorithm";
import { defineOperation, GilError, type MutableView, option, type Point, type View } from "@gil-ts/core";
import { type EdgeOptions, edgeOption } from "./window/edge.js";
import type { Shape } from "./window/frame.js";
import { type Linear, linearPlan, type Term, termsOf } from "./window/linear.js";
import { type Grid, gridOption, listOption } from "./window/options.js";
import { type Planner, run } from "./window/plan.js";

export interface KernelOptions extends EdgeOptions {
  /** Rows of weights, used as they are. */
  readonly kernel: Grid;
  /** The weight that lies on the pixel being made. Default: half of each side, rounded down. */
  readonly center?: Point;
}

export interface LineKernelOptions extends EdgeOptions {
  readonly kernel: readonly number[];
  /** The index of the weight that lies on the pixel being made. Default: half the length, rounded down. */
  readonly center?: number;
}

export interface SeparableKernelOptions extends EdgeOptions {
  /** The weights along each row. */
  readonly across: readonly number[];
  /** The weights along each column. Nothing is rounded between the two. */
  readonly down: readonly number[];
  readonly center?: Point;
}

/** Convolution is correlation with the kernel turned round its centre. */
type Kind = "convolve" | "correlate";

function shapeOf(kind: Kind, width: number, height: number, given: Partial<Point> = {}) {
  const { x = width >> 1, y = height >> 1 } = given;
  if (x < 0 || x >= width || y < 0 || y >= height) {
    throw new GilError("INVALID_ARGUMENT", `The center (${x}, ${y}) is outside the ${width}×${height} kernel.`);
  }
  const turns = kind === "convolve";
  const shape: Shape = { width, height, center: turns ? { x: width - 1 - x, y: height - 1 - y } : { x, y } };
  const terms = (grid: Grid, center: Partial<Point> = {}): Term[] =>
    termsOf(grid, { x, y, ...center }).map((term) => (turns ? { ...term, x: -term.x, y: -term.y } : term));
  return { shape, terms };
}

function sumOf(kind: Kind, grid: Grid, center: Partial<Point> | undefined): Linear {
  const { shape, terms } = shapeOf(kind, grid[0].length, grid.length, center);
  return { shape, terms: terms(grid) };
}

const asColumn = (weights: readonly number[]) => weights.map((weight) => [weight]);

const pointOption = () =>
  option.custom(
    {
      expected: "a point with integer x and y",
      accepts: (value): value is Point => Number.isInteger(Object(value).x) && Number.isInteger(Object(value).y),
      parse(text) {
        const [, x, y] = /^(\d+),(\d+)$/.exec(text) ?? [];
        return x ? { x: Number(x), y: Number(y) } : text;
      },
    },
    { summary: "the place x,y in the kernel that lies on each pixel" },
  );

const gridOptions = () => ({
  kernel: gridOption({ summary: "rows of weights", required: true }),
  center: pointOption(),
  edge: edgeOption(),
});
const lineOptions = () => ({
  kernel: listOption("the weights"),
  center: option.integer({ summary: "the centre's index" }),
  edge: edgeOption(),
});
const separableOptions = () => ({
  across: listOption("the weights along each row"),
  down: listOption("the weights along each column"),
  center: pointOption(),
  edge: edgeOption(),
});

const whole =
  (kind: Kind): Planner<typeof gridOptions> =>
  (source, { kernel, center, edge }) =>
    linearPlan(source, edge, sumOf(kind, kernel, center));

const byRows =
  (kind: Kind): Planner<typeof lineOptions> =>
  (source, { kernel, center, edge }) =>
    linearPlan(source, edge, sumOf(kind, [kernel], { x: center }));

const byColumns =
  (kind: Kind): Planner<typeof lineOptions> =>
  (source, { kernel, center, edge }) =>
    linearPlan(source, edge, sumOf(kind, asColumn(kernel), { y: center }));

const separably =
  (kind: Kind): Planner<typeof separableOptions> =>
  (source, { across, down, center, edge }) => {
    const { shape, terms } = shapeOf(kind, across.length, down.length, center);
    return linearPlan(source, edge, {
      shape,
      terms: terms(asColumn(down), { x: 0 }),
      across: terms([across], { y: 0 }),
    });
  };

/** Lays the kernel on each pixel, and adds up the products. */
export function correlate<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: KernelOptions & Into<W>,
): Result<V, W>;
export function correlate(view: View, given: Into<MutableView>): View {
  return run("correlate", gridOptions(), whole("correlate"), view, given);
}

/** `correlate` along each row. */
export function correlateRows<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function correlateRows(view: View, given: Into<MutableView>): View {
  return run("correlateRows", lineOptions(), byRows("correlate"), view, given);
}

/** `correlate` along each column. */
export function correlateColumns<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function correlateColumns(view: View, given: Into<MutableView>): View {
  return run("correlateColumns", lineOptions(), byColumns("correlate"), view, given);
}

/** `correlate` with the product of a row and a column of weights. */
export function correlateSeparable<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: SeparableKernelOptions & Into<W>,
): Result<V, W>;
export function correlateSeparable(view: View, given: Into<MutableView>): View {
  return run("correlateSeparable", separableOptions(), separably("correlate"), view, given);
}

/** Lays the kernel, turned round its centre, on each pixel, and adds up the products. */
export function convolve<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: KernelOptions & Into<W>,
): Result<V, W>;
export function convolve(view: View, given: Into<MutableView>): View {
  return run("convolve", gridOptions(), whole("convolve"), view, given);
}

/** `convolve` along each row. */
export function convolveRows<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function convolveRows(view: View, given: Into<MutableView>): View {
  return run("convolveRows", lineOptions(), byRows("convolve"), view, given);
}

/** `convolve` along each column. */
export function convolveColumns<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function convolveColumns(view: View, given: Into<MutableView>): View {
  return run("convolveColumns", lineOptions(), byColumns("convolve"), view, given);
}

/** `convolve` with the product of a row and a column of weights. */
export function convolveSeparable<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: SeparableKernelOptions & Into<W>,
): Result<V, W>;
export function convolveSeparable(view: View, given: Into<MutableView>): View {
  return run("convolveSeparable", separableOptions(), separably("convolve"), view, given);
}

export const convolveOperation = /* @__PURE__ */ defineOperation({
  name: "convolve",
  summary: "convolve with rows of weights, as in 0,-1,0/-1,5,-1/0,-1,0",
  options: /* @__PURE__ */ gridOptions(),
  plan: /* @__PURE__ */ whole("convolve"),
});
