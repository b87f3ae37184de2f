import type { Source } from "../source/source.js";
import { equalPoints, type Point, type Size } from "./point.js";

/** Where a view's first pixel is in its source, and how far one pixel right and one pixel down lead there. */
export interface Frame {
  readonly origin: Point;
  readonly xStep: Point;
  readonly yStep: Point;
}

/** The part of a view that loops need. */
export interface Placement extends Size {
  readonly source: Source;
  readonly frame: Frame;
}

const IDENTITY: Frame = { origin: { x: 0, y: 0 }, xStep: { x: 1, y: 0 }, yStep: { x: 0, y: 1 } };

export function whole(source: Source): Placement {
  return { source, frame: IDENTITY, width: source.width, height: source.height };
}

export function sourceX({ origin, xStep, yStep }: Frame, x: number, y: number): number {
  return origin.x + x * xStep.x + y * yStep.x;
}

export function sourceY({ origin, xStep, yStep }: Frame, x: number, y: number): number {
  return origin.y + x * xStep.y + y * yStep.y;
}

export function sourcePoint(frame: Frame, x: number, y: number): Point {
  return { x: sourceX(frame, x, y), y: sourceY(frame, x, y) };
}

export function sameFrame(a: Frame, b: Frame): boolean {
  return equalPoints(a.origin, b.origin) && equalPoints(a.xStep, b.xStep) && equalPoints(a.yStep, b.yStep);
}

/** Whether neighbours in a row are neighbours, in that order, in a row of the source. */
export function stepsByOne({ xStep }: Frame): boolean {
  return xStep.x === 1 && xStep.y === 0;
}

/** Whether the view is a run of its source's whole rows, top to bottom. */
export function coversRows({ source, frame, width }: Placement): boolean {
  return stepsByOne(frame) && width === source.width && equalPoints(frame.yStep, IDENTITY.yStep);
}

/** Whether walking off the end of a row leads into the next. */
export function rowsJoin(placement: Placement): boolean {
  return placement.source.contiguous && coversRows(placement);
}

/** The first and last column and row of the source that the view touches. */
export function boundsOf({ frame, width, height }: Omit<Placement, "source">) {
  // Steps run along the axes, so two opposite corners are enough.
  const { origin } = frame;
  const last = sourcePoint(frame, width - 1, height - 1);
  return {
    left: Math.min(origin.x, last.x),
    right: Math.max(origin.x, last.x),
    top: Math.min(origin.y, last.y),
    bottom: Math.max(origin.y, last.y),
  };
}
