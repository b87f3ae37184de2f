import { filterStage, type Into, type Result, type RowFilter } from "@gil-ts/codec/algorithm";
import { defineOperation, GilError, type MutableView, option, type View } from "@gil-ts/core";
import { arithmeticFor } from "./rows/choose.js";
import { Layout } from "./rows/layout.js";
import { type EdgeOptions, edgeOption, padder } from "./window/edge.js";
import type { Frame } from "./window/frame.js";
import { termsOf } from "./window/linear.js";
import { type Grid, gridOption } from "./window/options.js";
import { type Planner, run, windowPlan } from "./window/plan.js";
import { ringOf } from "./window/ring.js";
import { slidingBytes, slidingFilter } from "./window/sliding.js";

export interface MorphologyOptions extends EdgeOptions {
  /** The side of a square: odd, from 1 to 20001. Default 3. */
  readonly size?: number;
  /** In place of the square: rows with odd sides, in which what is not zero belongs to the shape. */
  readonly element?: Grid;
}

type Extreme = "min" | "max";

const options = () => ({
  size: option.odd({ summary: "the side of the square", min: 1, max: 20001 }),
  element: gridOption({ summary: "the shape within the square, as in 0,1,0/1,1,1/0,1,0" }),
  edge: edgeOption(),
});

function elementFilter(frame: Frame, how: Extreme, element: Grid): RowFilter {
  const center = { x: element[0].length >> 1, y: element.length >> 1 };
  const terms = termsOf(element, center);
  const layout = new Layout(frame.pixelFormat, frame.width);
  const ring = ringOf(layout, frame, center.y, center.x);
  const out = layout.row();
  const math = arithmeticFor(layout, { terms: 0 });
  const pad = padder(math.samples, frame.edge, frame.width, layout.colors, center.x);
  // Dilation turns the element round, without which opening would move the picture.
  const sign = how === "min" ? 1 : -1;
  return {
    ...math.filter,
    needs: ring.needs,
    take(y, row) {
      math.load(row, ring.at(y));
      pad(ring.at(y));
    },
    make(y, row) {
      const rows = terms.map((term) => ring.at(y + sign * term.y) + sign * term.x * layout.colors);
      for (const [index, at] of rows.entries()) math.combine(how, index === 0 ? at : out, at, out);
      math.store(out, row);
    },
  };
}

function sidesOf(size: number | undefined, element: Grid | undefined): number[] {
  if (!element) return [size ?? 3, size ?? 3];
  const sides = [element[0].length, element.length];
  const refuse = (cause: string) =>
    new GilError("INVALID_ARGUMENT", `The element is ${sides.join("×")}, but ${cause}.`);
  if (sides.some((side) => side % 2 === 0)) throw refuse("its sides must be odd");
  if (size !== undefined && size !== Math.max(...sides)) throw refuse(`the size is ${size}`);
  if (!element.flat().some(Boolean)) throw refuse("has only zeros");
  return sides;
}

const morphology =
  (...passes: Extreme[]): Planner<typeof options> =>
  (source, { size, element, edge }) => {
    const radii = sidesOf(size, element).map((side) => side >> 1);
    const [x, y] = radii.map((radius) => radius * passes.length);
    const filterFor = (frame: Frame, how: Extreme) =>
      element ? elementFilter(frame, how, element) : slidingFilter(frame, how, radii[0]);
    const plan = windowPlan(source, {
      edge,
      shape: { width: 2 * x + 1, height: 2 * y + 1, center: { x, y } },
      picks: true,
      // A second pass meets no hole, since the first has filled those that are within its reach of data.
      nodata: passes[0] === "min" ? Infinity : -Infinity,
      columnBytes: (input) => slidingBytes(input, radii[1]),
      stages: (frame, header) => passes.map((how) => filterStage(filterFor(frame, how), header)),
    });
    return { ...plan, memory: passes.length * (plan.memory ?? 0) };
  };

const erosion = /* @__PURE__ */ morphology("min");
const dilation = /* @__PURE__ */ morphology("max");
const opening = /* @__PURE__ */ morphology("min", "max");
const closing = /* @__PURE__ */ morphology("max", "min");

/** The least value around each pixel, for each channel on its own. */
export function erode<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: MorphologyOptions & Into<W>,
): Result<V, W>;
export function erode(view: View, given?: Into<MutableView>): View {
  return run("erode", options(), erosion, view, given);
}

/** The greatest value around each pixel, for each channel on its own. */
export function dilate<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: MorphologyOptions & Into<W>,
): Result<V, W>;
export function dilate(view: View, given?: Into<MutableView>): View {
  return run("dilate", options(), dilation, view, given);
}

/** Erodes and then dilates, which removes small bright things. */
export function open<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: MorphologyOptions & Into<W>,
): Result<V, W>;
export function open(view: View, given?: Into<MutableView>): View {
  return run("open", options(), opening, view, given);
}

/** Dilates and then erodes, which removes small dark things. */
export function close<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: MorphologyOptions & Into<W>,
): Result<V, W>;
export function close(view: View, given?: Into<MutableView>): View {
  return run("close", options(), closing, view, given);
}

export const erodeOperation = /* @__PURE__ */ defineOperation({
  name: "erode",
  summary: "shrink bright areas",
  options: /* @__PURE__ */ options(),
  plan: erosion,
});

export const dilateOperation = /* @__PURE__ */ defineOperation({
  name: "dilate",
  summary: "grow bright areas",
  options: /* @__PURE__ */ options(),
  plan: dilation,
});

export const openOperation = /* @__PURE__ */ defineOperation({
  name: "open",
  summary: "remove small bright things",
  options: /* @__PURE__ */ options(),
  plan: opening,
});

export const closeOperation = /* @__PURE__ */ defineOperation({
  name: "close",
  summary: "remove small dark things",
  options: /* @__PURE__ */ options(),
  plan: closing,
});
