import { option, type Point } from "@gil-ts/core";

const POSITIONS = [
  "center",
  "top",
  "right",
  "bottom",
  "left",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
] as const;

/** Where one rectangle lies in another: in the middle, against an edge, or in a corner. */
export type Position = (typeof POSITIONS)[number];

/** An option that takes a Position. */
export const positionOption = (summary: string, usual: Position) =>
  option.choice(POSITIONS, { summary, default: usual });

/** The share of the spare room that a Position leaves to the left and above: 0, a half or 1. */
export function alignmentOf(position: Position): Point {
  const share = (start: string, end: string) => (position.includes(start) ? 0 : position.includes(end) ? 1 : 0.5);
  return { x: share("left", "right"), y: share("top", "bottom") };
}
