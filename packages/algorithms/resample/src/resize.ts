import {
  defineOperation,
  type ImageOf,
  option,
  type PixelFormat,
  type Region,
  resolveOptions,
  toImage,
  type View,
} from "@gil-ts/core";
import { bytesFilter } from "./resize/bytes.js";
import { floatsFilter } from "./resize/floats.js";
import { genericFilter } from "./resize/generic.js";
import { axesOf, FITS, type Fit } from "./resize/geometry.js";
import { nearestFilter } from "./resize/nearest.js";
import { type Axis, FILTERS, type Filter, weightsOf } from "./resize/weights.js";
import { createResult, type RowFilter, runRowFilter } from "./row-filter.js";

export interface ResizeOptions {
  /** Given only one of these, the other keeps the picture's shape. */
  readonly width?: number;
  readonly height?: number;
  /** With both: the largest size "inside" them (the default), "cover" them and crop the centre, or stretch to "fill". */
  readonly fit?: Fit;
  /** Default "lanczos3". */
  readonly filter?: Filter;
}

const schema = () => ({
  width: option.integer({ summary: "the width of the result", min: 1 }),
  height: option.integer({ summary: "the height of the result", min: 1 }),
  fit: option.choice(FITS, { summary: "how to meet both a width and a height", default: "inside" }),
  filter: option.choice(FILTERS, { summary: "how pixels are blended", default: "lanczos3" }),
});

function filterFor(pixelFormat: PixelFormat, across: Axis, down: Axis, filter: Filter): RowFilter {
  if (filter === "nearest") return nearestFilter(pixelFormat, across, down);
  const blend = {
    sourceWidth: across.sourceSize,
    width: across.size,
    height: down.size,
    across: weightsOf(across, filter),
    down: weightsOf(down, filter),
  };
  return bytesFilter(pixelFormat, blend) ?? floatsFilter(pixelFormat, blend) ?? genericFilter(pixelFormat, blend);
}

/** A new image of another size, in the same pixel format. It is antialiased, and colours are weighted by alpha. */
export function resize<V extends View>(view: V, options: ResizeOptions): ImageOf<V>;
export function resize(view: View, options: ResizeOptions): View {
  return resizeContent(view, options);
}

function resizeContent(
  view: View,
  options: ResizeOptions,
  content: Region = { x: 0, y: 0, width: view.width, height: view.height },
): View {
  const { fit, filter, ...wanted } = resolveOptions("resize", schema(), options);
  const { across, down } = axesOf(view, wanted, fit, content);
  if (view.width === 0 || view.height === 0) return createResult(view, { width: 0, height: 0 });
  if (across.size === view.width && down.size === view.height) return toImage(view);
  const result = createResult(view, { width: across.size, height: down.size });
  runRowFilter(filterFor(view.pixelFormat, across, down, filter), view, result);
  return result;
}

/** Decoders shrink by averaging squares. With this much left for the filter to do, that does not show. */
const HEADROOM = 1.5;

export const resizeOperation = /* @__PURE__ */ defineOperation({
  name: "resize",
  summary: "change the size",
  options: /* @__PURE__ */ schema(),
  argument: {
    syntax: "W|WxH|xH",
    sets: ["width", "height"],
    parse(text) {
      const [, width, height] = /^(\d+)?(?:[x×](\d+)?)?$/i.exec(text) ?? [];
      return (width ?? height) ? { width: width && Number(width), height: height && Number(height) } : undefined;
    },
  },
  atLeast: ({ width = 0, height = 0, filter }) =>
    filter === "nearest" ? undefined : { width: Math.ceil(HEADROOM * width), height: Math.ceil(HEADROOM * height) },
  apply: resizeContent,
});
