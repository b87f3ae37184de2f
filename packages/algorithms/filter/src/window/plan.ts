import { applyStage, checkView, filterStage, type Into, type RowFilter } from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  type Header,
  type MutableView,
  type Operation,
  type OptionSchema,
  type OptionValues,
  type PixelFormat,
  type Point,
  type RowStage,
  resolveOptions,
  type Size,
  type View,
} from "@gil-ts/core";
import { type Edge, type Extension, edgeOption } from "./edge.js";

/** The image that a filter is given. It makes one of the same size. */
export interface Frame extends Size {
  readonly pixelFormat: PixelFormat;
  readonly edge: Extension;
  readonly verticalEdge: Extension;
}

/** A window's size, and the place in it of the pixel that is being made. */
export interface Shape extends Size {
  readonly center: Point;
}

export function square(radius: number): Shape {
  return { width: 2 * radius + 1, height: 2 * radius + 1, center: { x: radius, y: radius } };
}

/** The farthest that a window reaches from its centre, on either side. */
export function reachOf({ width, height, center: { x, y } }: Shape): Point {
  return { x: Math.max(x, width - 1 - x), y: Math.max(y, height - 1 - y) };
}

export interface Plan {
  /** The pixels on which a pixel of the result depends. */
  readonly shape: Shape;
  /** What "omit" goes by, if that is less. */
  readonly omitted?: Shape;
  /** Of the result, if it is not the source's. */
  readonly pixelFormat?: PixelFormat;
  /** Each takes the result of the one before. */
  filters(frame: Frame): RowFilter[];
  /** A quicker way to the same result, where there is one. */
  stage?(frame: Frame, header: Header): RowStage | undefined;
}

export interface Algorithm<Options extends OptionSchema> {
  /** Without `edge`, which they all have. */
  options(): Options;
  plan(options: OptionValues<Options>, pixelFormat: PixelFormat): Plan;
}

function* pushThrough([stage, ...later]: RowStage[], rows: View): Generator<View> {
  if (!stage) return yield rows;
  for (const made of stage.push(rows)) yield* pushThrough(later, made);
}

/** A stage that runs the plan on a frame, and keeps the part at `origin`. */
function croppedStage(plan: Plan, frame: Frame, origin: Point, header: Header): RowStage {
  const whole = { ...header, width: frame.width, height: frame.height };
  const quick = plan.stage?.(frame, whole);
  const stages = quick ? [quick] : plan.filters(frame).map((filter) => filterStage(filter, whole));
  let top = -origin.y;
  return {
    header,
    *push(rows) {
      for (const made of pushThrough(stages, rows)) {
        const [from, to] = [Math.max(0, -top), Math.min(made.height, header.height - top)];
        top += made.height;
        if (from < to) yield made.subimage(origin.x, from, header.width, to - from);
      }
    },
    close() {
      for (const stage of stages) stage.close?.();
    },
  };
}

/** Puts the bottom rows above the image and the top rows below it, so must be given the whole image at once. */
function wrappedStage(plan: Plan, frame: Frame, header: Header): RowStage {
  const { width, height } = frame;
  const { y } = reachOf(plan.shape);
  const stage = croppedStage(plan, { ...frame, height: height + 2 * y, verticalEdge: "repeat" }, { x: 0, y }, header);
  return {
    ...stage,
    *push(view) {
      for (const rows of [view.subimage(0, height - y, width, y), view, view.subimage(0, 0, width, y)]) {
        if (rows.height > 0) yield* stage.push(rows);
      }
    },
  };
}

function prepare(source: Header, plan: Plan, given: Edge) {
  const { width, height, pixelFormat, metadata } = source;
  const edge = given === "omit" ? "repeat" : given;
  const frame = { width, height, pixelFormat, edge, verticalEdge: edge };
  const lost = given === "omit" ? (plan.omitted ?? plan.shape) : square(0);
  const header = {
    pixelFormat: plan.pixelFormat ?? pixelFormat,
    metadata,
    width: Math.max(0, width - lost.width + 1),
    height: Math.max(0, height - lost.height + 1),
  };
  // A window as tall as the image holds all of it anyway.
  const stage = () =>
    edge === "wrap" && plan.shape.height < height
      ? wrappedStage(plan, frame, header)
      : croppedStage(plan, frame, lost.center, header);
  return { header, stage };
}

const schemaOf = (algorithm: Algorithm<OptionSchema>) => ({ ...algorithm.options(), edge: edgeOption() });

/** Checks the arguments of the function `name`, and runs its algorithm on a whole view. */
export function run(name: string, algorithm: Algorithm<OptionSchema>, view: View, given?: Into<MutableView>): View {
  checkView(view);
  const into = given?.into;
  const options = resolveOptions(name, schemaOf(algorithm), into ? { ...given, into: undefined } : given);
  const { header, stage } = prepare(view, algorithm.plan(options, view.pixelFormat), options.edge);
  return applyStage(view, header, into, stage);
}

export function operationOf(name: string, summary: string, algorithm: Algorithm<OptionSchema>): Operation {
  return defineOperation({
    name,
    summary,
    options: schemaOf(algorithm),
    stage(source, options) {
      const { header, stage } = prepare(source, algorithm.plan(options, source.pixelFormat), options.edge);
      return options.edge === "wrap" || header.width === 0 || header.height === 0 ? undefined : stage();
    },
    apply: (view, options) => run(name, algorithm, view, { ...options, into: undefined }),
  });
}
