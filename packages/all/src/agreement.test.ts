// The planned run against the plain one, which reads the whole image and calls each function in turn.
import * as analysis from "@gil-ts/analysis";
import * as color from "@gil-ts/color";
import * as core from "@gil-ts/core";
import * as draw from "@gil-ts/draw";
import * as filter from "@gil-ts/filter";
import { readImage } from "@gil-ts/io";
import * as resample from "@gil-ts/resample";
import fc from "fast-check";
import { expect, test } from "vitest";
import { noise, picture } from "../../../test/pictures.js";
import { gil } from "./index.js";

const tags = await gil.formats();
const logo = picture(core.rgba8, 7, 5);
const int = (min, max) => fc.integer({ min, max });
const oneOf = (...values) => fc.constantFrom(...values);
const position = oneOf("center", "top", "bottom-right", "left");
const background = oneOf(undefined, "red", "transparent");

/** For each step: its options, and the plain function. */
const STEPS = {
  crop: [
    { x: int(0, 99), y: int(0, 99), width: int(1, 100), height: int(1, 100) },
    (view, { x, y, width, height }) => view.subimage(x, y, width, height),
  ],
  flip: [{}, (view) => view.flippedUpDown()],
  flop: [{}, (view) => view.flippedLeftRight()],
  rotate: [{ degrees: oneOf(90, 180, 270, -90, 0, 30), background }, resample.rotate],
  resize: [
    {
      width: int(1, 60),
      height: fc.option(int(1, 60), { nil: undefined }),
      fit: oneOf("inside", "outside", "cover", "contain", "fill"),
      filter: oneOf("lanczos3", "nearest", "bilinear"),
      enlarge: fc.boolean(),
      position,
      background,
    },
    resample.resize,
  ],
  thumbnail: [{ reduction: int(1, 3) }, (view, { reduction }) => resample.thumbnail(view, reduction)],
  blur: [{ sigma: oneOf(0, 0.7, 2), edge: oneOf("repeat", "wrap", "mirror") }, filter.gaussianBlur],
  median: [{ size: oneOf(3) }, filter.median],
  sharpen: [{}, filter.unsharpMask],
  dilate: [{ size: oneOf(3) }, filter.dilate],
  invert: [{}, color.invert],
  gamma: [{ gamma: oneOf(0.5, 2) }, color.gamma],
  grayscale: [{}, color.grayscale],
  saturation: [{ factor: oneOf(0, 1.5) }, color.saturation],
  hue: [{ degrees: oneOf(40) }, color.hue],
  threshold: [{ value: oneOf(1, "otsu") }, analysis.threshold],
  equalize: [{}, analysis.equalize],
  trim: [{ threshold: oneOf(10, 100) }, analysis.trim],
  margin: [{ top: int(0, 3), left: int(0, 3), background }, draw.addMargins],
  flatten: [{ background }, draw.flatten],
  composite: [
    { overlay: fc.constant(logo), position, opacity: oneOf(1, 0.5), tile: fc.boolean() },
    (view, { overlay, ...options }) => draw.composite(view, overlay, options),
  ],
};

const stepOf = (operation) => fc.record({ operation: fc.constant(operation), options: fc.record(STEPS[operation][0]) });
// Geometry is where the planner decides most, so it comes up more often.
const step = fc.oneof(...[...Object.keys(STEPS), "crop", "flip", "rotate", "resize", "resize", "resize"].map(stepOf));

const PIXEL_FORMATS = "gray1 gray4 gray8 gray16 gray32f grayAlpha8 rgb8 bgr565 rgba8 rgb16 rgba16 rgb32f cmyk8";
const source = fc.record({
  width: int(1, 140),
  height: int(1, 140),
  pixelFormat: oneOf(...PIXEL_FORMATS.split(" ")),
  palette: oneOf(undefined, undefined, "rgb8", "rgba8"),
  orientation: int(1, 8),
  fileFormat: oneOf("png", "png", "tiff", "jpeg", "jpeg", "bmp", "tga", "pam", "webp"),
});

function fileOf({ width, height, pixelFormat, palette, orientation, fileFormat }) {
  const colors = palette && { pixelFormat: core[palette], entries: [...noise(core[palette], 16, 1).pixels()] };
  const view = colors
    ? core.indexedView(noise(core.gray4, width, height), colors)
    : picture(core[pixelFormat], width, height);
  return gil(view.withMetadata({ orientation }), { orient: false }).encode(fileFormat);
}

/** A crop's options are percentages until the size that reaches it is known. */
function fitted({ operation, options }, { width, height }) {
  if (operation !== "crop") return { operation, options };
  const [x, y] = [Math.floor((options.x * width) / 100), Math.floor((options.y * height) / 100)];
  const side = (share, room) => Math.ceil((share * room) / 100);
  return {
    operation,
    options: { x, y, width: side(options.width, width - x), height: side(options.height, height - y) },
  };
}

async function plainRun(file, given) {
  let view = await readImage(file, tags);
  const steps = [];
  for (const each of given) {
    const { operation, options } = fitted(each, view);
    // A pipeline widens what a step cannot serve well, which a program on the plain functions does by hand.
    const { prefers = view.pixelFormat } = gil.operations.find(({ name }) => name === operation).plan(view, options);
    view = STEPS[operation][1](view.colorConverted(prefers), options);
    steps.push({ operation, options });
  }
  return { view, steps };
}

const shapeOf = ({ width, height, pixelFormat }) => [width, height, pixelFormat.colorSpace.name];

test("random steps on random files give what the plain functions give", async () => {
  const seen = { shrunk: 0, palette: 0, held: 0, exact: 0 };
  const property = fc.asyncProperty(
    source,
    fc.array(step, { maxLength: 4 }),
    oneOf("png", "tiff", "bmp", "tga", "pam"),
    async (picture, given, output) => {
      const file = await fileOf(picture);
      const { view, steps } = await plainRun(file, given);
      const pipeline = gil(file).apply(JSON.parse(JSON.stringify(gil().apply(steps).steps)));
      const [planned, plan] = [await pipeline.toImage(), await pipeline.explain()];
      expect([shapeOf(planned), shapeOf(await pipeline.info())]).toEqual([shapeOf(view), shapeOf(view)]);
      if (plan.includes("only the palette")) seen.palette++;
      if (plan.includes("holds")) seen.held++;
      if (plan.includes("shrunk on load")) return void seen.shrunk++;
      seen.exact++;
      expect(core.equalPixels(planned, view)).toBe(true);
      const files = [pipeline, gil(core.toImage(view))].map(async (each) => readImage(await each.encode(output), tags));
      const [streamed, whole] = (await Promise.all(files)).map((each) => each.colorConverted(core.rgba16));
      expect(core.equalPixels(streamed, whole)).toBe(true);
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 300) });
  // Each way of running must have come up.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test("a JPEG that is shrunk on load has the size of the plain result, and nearly its pixels", async () => {
  const turn = fc.oneof(stepOf("flip"), stepOf("flop"), fc.constant({ operation: "rotate", options: { degrees: 90 } }));
  // The last row and column differ by a level or two, which in a smaller result would outweigh the rest.
  const box = { width: int(12, 40), height: int(12, 40), fit: oneOf("inside", "cover", "contain", "fill"), position };
  const waves = (x, y) => ({ gray: 128 + 60 * Math.sin(x / 40) + 60 * Math.sin(y / 47) });
  let shrunk = 0;
  const property = fc.asyncProperty(
    fc.record({ width: int(150, 500), height: int(150, 500), orientation: int(1, 8) }),
    fc.array(turn, { maxLength: 2 }),
    fc.record(box),
    async ({ width, height, orientation }, turns, options) => {
      const stored = core.virtualView(core.gray8, width, height, waves).withMetadata({ orientation });
      const file = await gil(stored, { orient: false }).encode("jpeg", { quality: 98 });
      const { view, steps } = await plainRun(file, [...turns, { operation: "resize", options }]);
      const planned = await gil(file).apply(steps).toImage();
      if ((await gil(file).apply(steps).explain()).includes("shrunk on load")) shrunk++;
      expect(shapeOf(planned)).toEqual(shapeOf(view));
      expect(analysis.compare(planned, view).mean).toBeLessThan(0.8);
    },
  );
  await fc.assert(property, { numRuns: 60 });
  expect(shrunk).toBeGreaterThan(50);
});
