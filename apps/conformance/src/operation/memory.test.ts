// Only Node can say how much memory is held, so `memory` is checked here and not by `operationCases`.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { copyPixels, createBand, defineOperation, gray8, rgb32f, rgb565, rgba8 } from "@gil-ts/core";
import { describe, expect, test } from "vitest";
import { BUILT_INS } from "../../test/built-ins.js";
import { variedPicture } from "../pictures.js";
import { subjectOf } from "./subject.js";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

/** What a plan may take for bands of rows without declaring it: "a megabyte or so". */
const ALLOWANCE = 2 ** 21;

/** A stage is stopped after this much of its result, since a wide picture that is turned has hundreds of times more. */
const MAX_PIXELS = 2 ** 21;

/** The bytes of all array buffers and WebAssembly memories, with those that await collection. */
const allocated = () => process.memoryUsage().external;

function held() {
  // The second collection waits until the buffers that the first found have been freed.
  gc();
  gc();
  return allocated();
}

function tiled(pixelFormat, width, height) {
  const [band, tile] = [createBand(pixelFormat, width, height), variedPicture(pixelFormat, 200, 24)];
  for (let y = 0; y < height; y += 24)
    for (let x = 0; x < width; x += 200) copyPixels(tile, band.subimage(x, y, 200, 24));
  return band;
}

/** Starts a stage, and gives the function that closes it. */
function started(plan, picture) {
  const stage = plan.stage();
  stage.push(picture)[Symbol.iterator]().next();
  return () => stage.close?.();
}

/** By how many bytes a run passes its plan's `memory` and the allowance: at a yield, or at the end of `fill`. */
async function excess(subject, picture) {
  const plan = subject.plan(picture);
  const budget = (plan.memory ?? 0) + ALLOWANCE;
  if (plan.needs === "row") {
    const target = createBand(plan.header.pixelFormat, plan.header.width, plan.header.height);
    // A first row loads the code that is shared by all runs.
    await subject.apply(picture.subimage(0, 0, 1, 1));
    const before = held();
    await plan.fill(picture, target, 0);
    return Math.max(0, allocated() - before - budget);
  }
  // While another stage has the pooled WebAssembly instance, the one that is measured must make its own.
  const closeOther = started(plan, picture);
  const limit = held() + budget;
  const stage = plan.stage();
  let [most, pixels] = [0, 0];
  for (const rows of stage.push(picture)) {
    if (allocated() > limit + most) most = Math.max(most, held() - limit);
    pixels += rows.width * rows.height;
    if (pixels > MAX_PIXELS) break;
  }
  stage.close?.();
  closeOther();
  return most;
}

test("a plan that holds a copy of the image and does not declare it is caught", async () => {
  const copying = (memory) =>
    defineOperation({
      name: "toy",
      summary: "a toy",
      plan: (header) => ({
        needs: "image",
        header,
        memory,
        stage: () => ({ push: (image) => [createBand(gray8, image.width, image.height)] }),
      }),
    });
  const picture = createBand(gray8, 2048, 2048);
  expect(await excess(subjectOf(copying(0), {}), picture)).toBeGreaterThan(2 ** 20);
  expect(await excess(subjectOf(copying(2048 ** 2), {}), picture)).toBe(0);
});

// Rows are large in the wide pictures, and copies of the image in the square one.
describe.each([
  { pixelFormat: rgba8, width: 40_000, height: 24 },
  { pixelFormat: rgb32f, width: 20_000, height: 24 },
  { pixelFormat: rgb565, width: 1200, height: 1200, needs: "image" },
])("$width × $height $pixelFormat.name", ({ pixelFormat, width, height, needs }) => {
  const picture = tiled(pixelFormat, width, height);
  for (const { label, operation, options } of BUILT_INS) {
    const subject = subjectOf(operation, options);
    if (options.pixelFormats?.includes(pixelFormat) === false) continue;
    const plan = subject.plan(picture);
    if (plan.needs === "view" || (needs && plan.needs !== needs)) continue;
    test(label, async () => expect(await excess(subject, picture)).toBe(0));
  }
});

test("a huge margin", async () => {
  const { operation } = BUILT_INS.find((each) => each.operation.name === "margin");
  expect(await excess(subjectOf(operation, { values: { right: 2_000_000 } }), variedPicture(rgba8, 3, 3))).toBe(0);
});
