import { defineOperation, type Operation, option } from "@gil-ts/core";
import type { Step } from "./flags.js";

const side = (summary: string, min: number) => option.integer({ summary, min, required: true });

const crop = defineOperation({
  name: "crop",
  summary: "keep a rectangle",
  options: {
    x: side("its left edge", 0),
    y: side("its top edge", 0),
    width: side("its width", 1),
    height: side("its height", 1),
  },
  argument: {
    syntax: "x,y,w,h",
    sets: ["x", "y", "width", "height"],
    parse(text) {
      if (!/^\s*\d+\s*(,\s*\d+\s*){3}$/.test(text)) return undefined;
      const [x, y, width, height] = text.split(",").map(Number);
      return { x, y, width, height };
    },
  },
  apply: (view, { x, y, width, height }) => view.subimage(x, y, width, height),
});

const rightAngle = option.custom(
  {
    expected: "a multiple of 90",
    accepts: (value): value is number => typeof value === "number" && value % 90 === 0,
    parse: option.number({ summary: "" }).parse,
  },
  { summary: "the angle, clockwise", required: true },
);

const rotate = defineOperation({
  name: "rotate",
  summary: "turn clockwise",
  options: { degrees: rightAngle },
  apply: (view, { degrees }) => [view, view.rotated90cw(), view.rotated180(), view.rotated90ccw()][(degrees / 90) & 3],
});

const flip = defineOperation({ name: "flip", summary: "mirror top to bottom", apply: (view) => view.flippedUpDown() });
const flop = defineOperation({
  name: "flop",
  summary: "mirror left to right",
  apply: (view) => view.flippedLeftRight(),
});

export const geometry: readonly Operation[] = [crop, rotate, flip, flop];

/** Whether a step only turns or mirrors the picture. */
export function isTurn({ operation }: Step): boolean {
  return operation === flip || operation === flop || operation === rotate;
}
