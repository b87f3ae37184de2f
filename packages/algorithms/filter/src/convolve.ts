import type { Into, Result } from "@gil-ts/codec/algorithm";
import { GilError, type MutableView, option, type Point, type View } from "@gil-ts/core";
import type { EdgeOptions } from "./window/edge.js";
import { linearPlan, type Term, termsOf } from "./window/linear.js";
import { type Grid, gridOption, listOption } from "./window/options.js";
import { type Algorithm, operationOf, type Plan, run, type Shape } from "./window/plan.js";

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

function gridPlan(kind: Kind, grid: Grid, center: Partial<Point> | undefined): Plan {
  const { shape, terms } = shapeOf(kind, grid[0].length, grid.length, center);
  return linearPlan({ shape, terms: terms(grid) });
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
});
const lineOptions = () => ({
  kernel: listOption("the weights"),
  center: option.integer({ summary: "the centre's index" }),
});
const separableOptions = () => ({
  across: listOption("the weights along each row"),
  down: listOption("the weights along each column"),
  center: pointOption(),
});

const whole = (kind: Kind): Algorithm<ReturnType<typeof gridOptions>> => ({
  options: gridOptions,
  plan: ({ kernel, center }) => gridPlan(kind, kernel, center),
});

const byRows = (kind: Kind): Algorithm<ReturnType<typeof lineOptions>> => ({
  options: lineOptions,
  plan: ({ kernel, center }) => gridPlan(kind, [kernel], { x: center }),
});

const byColumns = (kind: Kind): Algorithm<ReturnType<typeof lineOptions>> => ({
  options: lineOptions,
  plan: ({ kernel, center }) => gridPlan(kind, asColumn(kernel), { y: center }),
});

const separably = (kind: Kind): Algorithm<ReturnType<typeof separableOptions>> => ({
  options: separableOptions,
  plan({ across, down, center }) {
    const { shape, terms } = shapeOf(kind, across.length, down.length, center);
    return linearPlan({ shape, terms: terms(asColumn(down), { x: 0 }), across: terms([across], { y: 0 }) });
  },
});

/** Lays the kernel on each pixel, and adds up the products. */
export function correlate<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: KernelOptions & Into<W>,
): Result<V, W>;
export function correlate(view: View, options: Into<MutableView>): View {
  return run("correlate", whole("correlate"), view, options);
}

/** `correlate` along each row. */
export function correlateRows<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function correlateRows(view: View, options: Into<MutableView>): View {
  return run("correlateRows", byRows("correlate"), view, options);
}

/** `correlate` along each column. */
export function correlateColumns<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function correlateColumns(view: View, options: Into<MutableView>): View {
  return run("correlateColumns", byColumns("correlate"), view, options);
}

/** `correlate` with the product of a row and a column of weights. */
export function correlateSeparable<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: SeparableKernelOptions & Into<W>,
): Result<V, W>;
export function correlateSeparable(view: View, options: Into<MutableView>): View {
  return run("correlateSeparable", separably("correlate"), view, options);
}

/** Lays the kernel, turned round its centre, on each pixel, and adds up the products. */
export function convolve<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: KernelOptions & Into<W>,
): Result<V, W>;
export function convolve(view: View, options: Into<MutableView>): View {
  return run("convolve", whole("convolve"), view, options);
}

/** `convolve` along each row. */
export function convolveRows<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function convolveRows(view: View, options: Into<MutableView>): View {
  return run("convolveRows", byRows("convolve"), view, options);
}

/** `convolve` along each column. */
export function convolveColumns<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: LineKernelOptions & Into<W>,
): Result<V, W>;
export function convolveColumns(view: View, options: Into<MutableView>): View {
  return run("convolveColumns", byColumns("convolve"), view, options);
}

/** `convolve` with the product of a row and a column of weights. */
export function convolveSeparable<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: SeparableKernelOptions & Into<W>,
): Result<V, W>;
export function convolveSeparable(view: View, options: Into<MutableView>): View {
  return run("convolveSeparable", separably("convolve"), view, options);
}

export const convolveOperation = /* @__PURE__ */ operationOf(
  "convolve",
  "convolve with rows of weights, as in 0,-1,0/-1,5,-1/0,-1,0",
  /* @__PURE__ */ whole("convolve"),
);
