import { defineOperation, GilError, option, viewPlan } from "@gil-ts/core";

const side = (summary: string, min: number) => option.integer({ summary, min, required: true });

export const cropOperation = /* @__PURE__ */ defineOperation({
  name: "crop",
  summary: "keep a rectangle",
  options: {
    x: /* @__PURE__ */ side("its left edge", 0),
    y: /* @__PURE__ */ side("its top edge", 0),
    width: /* @__PURE__ */ side("its width", 1),
    height: /* @__PURE__ */ side("its height", 1),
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
  plan(header, { x, y, width, height }) {
    if (x + width <= header.width && y + height <= header.height)
      return viewPlan(header, (view) => view.subimage(x, y, width, height));
    throw new GilError(
      "INVALID_ARGUMENT",
      `The region ${width}×${height} at (${x}, ${y}) is not inside the ${header.width}×${header.height} image.`,
    );
  },
});

export const flipOperation = /* @__PURE__ */ defineOperation({
  name: "flip",
  summary: "mirror top to bottom",
  plan: (header) => viewPlan(header, (view) => view.flippedUpDown()),
});

export const flopOperation = /* @__PURE__ */ defineOperation({
  name: "flop",
  summary: "mirror left to right",
  rowwise: true,
  plan: (header) => viewPlan(header, (view) => view.flippedLeftRight()),
});
