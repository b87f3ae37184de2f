import {
  applyPlan,
  asFloat64,
  bandsOf,
  chainStages,
  checkView,
  type Into,
  type NodataRule,
  nodataPlan,
  type SizedPlan,
  widened,
} from "@gil-ts/codec/algorithm";
import {
  type Header,
  type MutableView,
  type OperationPlan,
  type OptionSchema,
  type OptionValues,
  type PixelFormat,
  type Point,
  type RowStage,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import type { Edge } from "./edge.js";
import { type Frame, reachOf, type Shape, square } from "./frame.js";

type Stage = Omit<RowStage, "header">;

interface WindowOptions {
  readonly edge: Edge;
  /** The pixels on which a pixel of the result depends. */
  readonly shape: Shape;
  /** The shape that "omit" goes by, if that is smaller. */
  readonly omitted?: Shape;
  /** The pixel format of the result, if it is not the source's. */
  readonly pixelFormat?: PixelFormat;
  /** Set if the filter only picks among the values in its window, and so needs no more depth than they have. */
  readonly picks?: boolean;
  /** How it leaves nodata out. */
  readonly nodata: NodataRule;
  /** The bytes that it holds for each sample of a row, besides one double for each row of its window. */
  columnBytes?(source: Header): number;
  /** Stages that filter a whole frame into one with `header`. Each takes the result of the one before. */
  stages(frame: Frame, header: Header): Stage[];
}

/** A stage that filters a frame, and keeps the part at `origin`. */
function croppedStage({ stages }: WindowOptions, frame: Frame, origin: Point, header: Header): Stage {
  const stage = chainStages(stages(frame, { ...header, width: frame.width, height: frame.height }));
  let top = -origin.y;
  return {
    ...stage,
    *push(rows) {
      for (const made of stage.push(rows)) {
        const [from, to] = [Math.max(0, -top), Math.min(made.height, header.height - top)];
        top += made.height;
        if (from < to) yield made.subimage(origin.x, from, header.width, to - from);
      }
    },
  };
}

/** Puts the bottom rows above the image and the top rows below it, so must be given the whole image at once. */
function wrappedStage(options: WindowOptions, frame: Frame, header: Header): Stage {
  const { width, height } = frame;
  const { y } = reachOf(options.shape);
  const stage = croppedStage(
    options,
    { ...frame, height: height + 2 * y, verticalEdge: "repeat" },
    { x: 0, y },
    header,
  );
  return {
    ...stage,
    *push(view) {
      for (const part of [view.subimage(0, height - y, width, y), view, view.subimage(0, 0, width, y)]) {
        for (const [rows] of bandsOf(part)) {
          yield* stage.push(rows);
          yield rows.subimage(0, 0, width, 0);
        }
      }
    },
  };
}

/** The rows of doubles that any filter holds besides its window: for sums, for zeros, and on the way in and out. */
const WORKING_ROWS = 8;

function plainPlan(source: Header, options: WindowOptions): SizedPlan {
  const { width, height, pixelFormat, metadata } = source;
  const { shape, omitted = shape } = options;
  const columnBytes = options.columnBytes?.(source) ?? 0;
  const edge = options.edge === "omit" ? "repeat" : options.edge;
  const frame = { width, height, pixelFormat, edge, verticalEdge: edge };
  const lost = options.edge === "omit" ? omitted : square(0);
  const header = {
    pixelFormat: options.pixelFormat ?? pixelFormat,
    metadata,
    width: Math.max(0, width - lost.width + 1),
    height: Math.max(0, height - lost.height + 1),
  };
  const reach = reachOf(shape);
  // A window as tall as the image holds all of it anyway.
  const wraps = edge === "wrap" && shape.height < height;
  const rows = Math.min(2 * reach.y + 1, wraps ? Infinity : height) + WORKING_ROWS;
  return {
    needs: edge === "wrap" ? "image" : "window",
    header,
    matrix: [1, 0, 0, 1, -lost.center.x, -lost.center.y],
    prefers: options.picks ? undefined : widened(pixelFormat),
    memory: (width + 2 * reach.x) * pixelFormat.channelList.length * (8 * rows + columnBytes),
    stage: () => (wraps ? wrappedStage(options, frame, header) : croppedStage(options, frame, lost.center, header)),
  };
}

/** The plan of a filter that makes each pixel from a window around it. */
export function windowPlan(source: Header, options: WindowOptions): OperationPlan {
  const { pixelFormat } = options;
  // A result that is made from doubles is not rounded until its nodata has been put back.
  const inDoubles = { ...options, pixelFormat: pixelFormat && asFloat64(pixelFormat) };
  return nodataPlan(source, options.nodata, (input) => plainPlan(input, input === source ? options : inDoubles));
}

/** A filter's plan, from options that have been checked against `Schema`. */
export type Planner<Schema extends () => OptionSchema> = (
  source: Header,
  options: OptionValues<ReturnType<Schema>>,
) => OperationPlan;

/** Checks the arguments of the function `name`, and runs its plan on a whole view. */
export function run<Options extends OptionSchema>(
  name: string,
  schema: Options,
  plan: Planner<() => Options>,
  view: View,
  given?: Into<MutableView>,
): View {
  checkView(view);
  const into = given?.into;
  return applyPlan(view, plan(view, resolveOptions(name, schema, into ? { ...given, into: undefined } : given)), into);
}
