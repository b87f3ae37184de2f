import {
  applyStage,
  bandStage,
  checkSides,
  checkView,
  filterStage,
  type Into,
  type Result,
} from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  GilError,
  type Header,
  type MutableView,
  option,
  type Region,
  type RowStage,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { bytesFilter } from "./resize/bytes.js";
import { floatsFilter } from "./resize/floats.js";
import { genericFilter } from "./resize/generic.js";
import { axesOf, FITS, type Fit } from "./resize/geometry.js";
import { nearestFilter } from "./resize/nearest.js";
import { type Axis, FILTERS, type Filter, weightsOf } from "./resize/weights.js";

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

/** The weights take about 50 bytes for each pixel of a side, even in a stream. */
const MAX_SIDE = 2 ** 23;

function stageFor(header: Header, across: Axis, down: Axis, filter: Filter): RowStage {
  const { pixelFormat } = header;
  const longest = Math.max(across.size, across.sourceSize, down.size, down.sourceSize);
  if (longest > MAX_SIDE)
    throw new GilError("LIMIT", `A side of ${longest} pixels is too long to resize. The most is ${MAX_SIDE}.`);
  if (filter === "nearest") return filterStage(nearestFilter(pixelFormat, across, down), header);
  const blend = {
    sourceWidth: across.sourceSize,
    sourceHeight: down.sourceSize,
    width: across.size,
    height: down.size,
    across: weightsOf(across, filter),
    down: weightsOf(down, filter),
  };
  const bytes = bytesFilter(pixelFormat, blend);
  if (bytes) return bandStage(bytes, header);
  return filterStage(floatsFilter(pixelFormat, blend) ?? genericFilter(pixelFormat, blend), header);
}

function plan(
  source: Header,
  options: ResizeOptions,
  content: Region = { x: 0, y: 0, width: source.width, height: source.height },
) {
  const { pixelFormat, metadata } = source;
  const { fit, filter, ...wanted } = resolveOptions("resize", schema(), options);
  const { across, down } = axesOf(source, wanted, fit, content);
  const empty = source.width === 0 || source.height === 0;
  const header = { pixelFormat, metadata, width: empty ? 0 : across.size, height: empty ? 0 : down.size };
  checkSides(header);
  const unchanged = header.width === source.width && header.height === source.height;
  const stage = (): RowStage =>
    unchanged ? { header, push: (rows) => [rows] } : stageFor(header, across, down, filter);
  return { header, stage };
}

/** An image of another size, in the same pixel format. It is antialiased, and colours are weighted by alpha. */
export function resize<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: ResizeOptions & Into<W>,
): Result<V, W>;
export function resize(view: View, { into, ...options }: ResizeOptions & Into<MutableView> = {}): View {
  checkView(view);
  const sized = into && options.width === undefined && options.height === undefined;
  const { header, stage } = plan(
    view,
    sized ? { width: into.width, height: into.height, fit: "fill", ...options } : options,
  );
  return applyStage(view, header, into, stage);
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
  stage: (header, options, content) => plan(header, options, content).stage(),
  apply(view, options, content) {
    const { header, stage } = plan(view, options, content);
    return applyStage(view, header, undefined, stage);
  },
});
