import { defineOperation, type Operation, option } from "@gil-ts/core";
import { rotateOperation } from "@gil-ts/resample";
import type { Step } from "./flags.js";

const side = (summary: string, min: number) => option.integer({ summary, min, required: true });

export const crop = defineOperation({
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

const flip = defineOperation({ name: "flip", summary: "mirror top to bottom", apply: (view) => view.flippedUpDown() });
const flop = defineOperation({
  name: "flop",
  summary: "mirror left to right",
  rowwise: true,
  apply: (view) => view.flippedLeftRight(),
});

export const geometry: readonly Operation[] = [crop, flip, flop];

/** Whether a step only turns or mirrors the picture. */
export function isTurn({ operation, options }: Step): boolean {
  return (
    operation === flip || operation === flop || (operation === rotateOperation && Number(options.degrees) % 90 === 0)
  );
}
