import {
  assertMutable,
  compatible,
  GilError,
  type Header,
  type ImageOf,
  imageFor,
  isView,
  type MutableView,
  mayOverlap,
  type OperationPlan,
  runPlan,
  type Size,
  type StagePlan,
  toImage,
  type View,
} from "@gil-ts/core";

/** The option that every algorithm has. */
export interface Into<W extends MutableView | undefined> {
  /** A compatible view of the result's size, to fill in place of a new image. It may overlap the source. */
  readonly into?: W;
}

/** What an algorithm returns: `into` if it was given, and otherwise `New`, by default an image in the source's format. */
export type Result<V extends View, W extends MutableView | undefined, New = ImageOf<V>> = [W] extends [undefined]
  ? New
  : NonNullable<W>;

/** Refuses a first argument that is not a view. */
export function checkView(view: View): void {
  if (!isView(view)) throw new GilError("INVALID_ARGUMENT", "The first argument must be a view or an image.");
}

/** Refuses a size that no view can have. */
export function checkSides({ width, height }: Size): void {
  if (!(Math.max(width, height) < 2 ** 31))
    throw new GilError("LIMIT", `A result of ${width}×${height} pixels is too large.`);
}

/** The view that an algorithm fills: `into` once it has been checked, or a new image. */
export function targetFor(header: Header, into: MutableView | undefined): MutableView {
  if (into === undefined) return imageFor(header);
  const { pixelFormat, width, height } = header;
  if (!isView(into)) throw new GilError("INVALID_ARGUMENT", "into must be a mutable view.");
  if (!compatible(pixelFormat, into.pixelFormat)) {
    throw new GilError("INCOMPATIBLE", `The result is ${pixelFormat.name}, but into is ${into.pixelFormat.name}.`);
  }
  if (into.width !== width || into.height !== height) {
    throw new GilError(
      "INVALID_ARGUMENT",
      `The result is ${width}×${height}, but into is ${into.width}×${into.height}.`,
    );
  }
  assertMutable(into);
  return into;
}

/** `source`, or a copy of it if filling `target` might change it. */
export function apartFrom(target: View, source: View): View {
  return mayOverlap(source, target) ? toImage(source) : source;
}

/**
 * Runs a plan as a plain function does: into `into` once that has been checked, or else into a new image. The plan must
 * have a header, and must not wait for a promise.
 */
export function applyPlan(view: View, plan: OperationPlan, into: MutableView | undefined): MutableView {
  if (!plan.header) throw new GilError("INVALID_ARGUMENT", "applyPlan needs a plan with a header. Use runPlan.");
  const target = targetFor(plan.header, into);
  // Copying minds overlaps by itself, and rows can be filled in place.
  const safe = plan.needs === "view" || (plan.needs === "row" && target === view);
  runPlan(plan, safe ? view : apartFrom(target, view), target);
  return target;
}

/** `applyPlan` for a stage, which is made only once the result is known to fit and to have pixels. */
export function applyStage(
  view: View,
  header: Header,
  into: MutableView | undefined,
  makeStage: StagePlan["stage"],
): MutableView {
  const target = targetFor(header, into);
  runPlan({ needs: "window", header, stage: makeStage }, apartFrom(target, view), target);
  return target;
}
