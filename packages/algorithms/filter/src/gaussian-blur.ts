import type { Into, Result, RowFilter } from "@gil-ts/codec/algorithm";
import { type MutableView, option, type View } from "@gil-ts/core";
import { bytesStage } from "./gaussian/bytes.js";
import { type Gaussian, gaussianOf, MAX_SIGMA, shapesOf } from "./gaussian/geometry.js";
import { gaussianRows } from "./gaussian/rows.js";
import { Layout } from "./rows/layout.js";
import type { EdgeOptions } from "./window/edge.js";
import { type Algorithm, type Frame, operationOf, run } from "./window/plan.js";

export interface GaussianBlurOptions extends EdgeOptions {
  /** The standard deviation in pixels, from 0 to 1000. */
  readonly sigma: number;
}

const options = () => ({
  sigma: option.number({ summary: "the standard deviation in pixels", min: 0, max: MAX_SIGMA, required: true }),
});

function blurFilter(frame: Frame, gaussian: Gaussian): RowFilter {
  const layout = new Layout(frame.pixelFormat, frame.width);
  const { math, needs, take, blurred } = gaussianRows(layout, frame, gaussian);
  return { ...math.filter, needs, take, make: (y, row) => math.store(blurred(y), row) };
}

const algorithm: Algorithm<ReturnType<typeof options>> = {
  options,
  plan({ sigma }, pixelFormat) {
    const gaussian = gaussianOf(sigma, pixelFormat);
    return {
      ...shapesOf(gaussian, sigma),
      filters: (frame) => [blurFilter(frame, gaussian)],
      stage: (frame, header) => bytesStage(frame, sigma, gaussian, header),
    };
  },
};

/** Within one step of a true Gaussian, in a time that hardly depends on sigma. Colours are weighted by alpha. */
export function gaussianBlur<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: GaussianBlurOptions & Into<W>,
): Result<V, W>;
export function gaussianBlur(view: View, options: Into<MutableView>): View {
  return run("gaussianBlur", algorithm, view, options);
}

export const blurOperation = /* @__PURE__ */ operationOf("blur", "blur with a Gaussian", algorithm);
