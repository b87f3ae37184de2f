import { defineOperation, type ImageOf, option, resolveOptions, type SampleArray, type View } from "@gil-ts/core";
import { alphaWeighting } from "./alpha.js";
import { asFloat64, createResult, type RowFilter, runRowFilter } from "./row-filter.js";

const schema = () => ({
  reduction: option.integer({ summary: "the side of each square", min: 1, required: true }),
});

function addSquares(row: SampleArray, side: number, colors: number, sums: Float64Array): void {
  for (let color = 0; color < colors; color++) {
    for (let to = color, from = color; to < sums.length; to += colors) {
      let sum = 0;
      for (const end = from + side * colors; from < end; from += colors) sum += row[from];
      sums[to] += sum;
    }
  }
}

/** Sums are doubles, which hold two million 32-bit samples exactly and never wrap. */
function thumbnailFilter({ pixelFormat, width, height }: View, reduction: number): RowFilter {
  const [across, down] = [Math.min(reduction, width), Math.min(reduction, height)];
  const { order } = pixelFormat.layout;
  const integer = order.map((color) => pixelFormat.channels[color].integer);
  const weighting = alphaWeighting(pixelFormat);
  const input = new Float64Array(width * order.length);
  const sums = new Float64Array(Math.floor(width / across) * order.length);
  return {
    pixelFormat: asFloat64(pixelFormat),
    width: Math.floor(width / across),
    height: Math.floor(height / down),
    needs: (y) => (y + 1) * down,
    take(_, row) {
      input.set(row);
      weighting?.multiply(input);
      addSquares(input, across, order.length, sums);
    },
    make(_, row) {
      for (let at = 0; at < sums.length; at++) sums[at] /= across * down;
      weighting?.divide(sums);
      for (let at = 0; at < sums.length; at++) row[at] = integer[at % order.length] ? Math.round(sums[at]) : sums[at];
      sums.fill(0);
    },
  };
}

/**
 * A new image in which each pixel is the mean of a `reduction` × `reduction` square, weighted by alpha and rounded
 * half up. Pixels that fill no whole square are left out, but a side shorter than one square becomes one pixel.
 */
export function thumbnail<V extends View>(view: V, reduction: number): ImageOf<V>;
export function thumbnail(view: View, reduction: number): View {
  resolveOptions("thumbnail", schema(), { reduction });
  if (view.width === 0 || view.height === 0) return createResult(view, { width: 0, height: 0 });
  const filter = thumbnailFilter(view, reduction);
  const result = createResult(view, filter);
  runRowFilter(filter, view, result);
  return result;
}

export const thumbnailOperation = /* @__PURE__ */ defineOperation({
  name: "thumbnail",
  summary: "shrink by averaging squares of this side",
  options: /* @__PURE__ */ schema(),
  apply: (view, { reduction }) => thumbnail(view, reduction),
});
