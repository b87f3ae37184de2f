import type { Into, Result } from "@gil-ts/codec/algorithm";
import { type MutableView, option, type View } from "@gil-ts/core";
import { medianFilter } from "./median/filters.js";
import type { EdgeOptions } from "./window/edge.js";
import { type Algorithm, operationOf, run, square } from "./window/plan.js";

export interface MedianOptions extends EdgeOptions {
  /** The square's side: odd, from 1 to 1001. */
  readonly size: number;
}

const options = () => ({ size: option.odd({ summary: "the side of the square", min: 1, max: 1001, required: true }) });

const algorithm: Algorithm<ReturnType<typeof options>> = {
  options,
  plan: ({ size }) => ({ shape: square(size >> 1), filters: (frame) => [medianFilter(frame, size)] }),
};

/** The median of the square around each pixel, for each channel on its own. */
export function median<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: MedianOptions & Into<W>,
): Result<V, W>;
export function median(view: View, options: Into<MutableView>): View {
  return run("median", algorithm, view, options);
}

export const medianOperation = /* @__PURE__ */ operationOf(
  "median",
  "remove specks with the median of a square",
  algorithm,
);
