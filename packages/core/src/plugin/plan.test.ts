import { describe, expect, test, vi } from "vitest";
import { expectError, expectInvalid, grayImage, rowsOf } from "../../test/helpers.js";
import { createImage, defineOperation, gray8, option, rgb8, runPlan, transformChannels, viewPlan } from "../index.js";

const density = { x: 100, y: 200 };
const image = grayImage([
  [1, 2, 3],
  [4, 5, 6],
]).withMetadata({ density });
const header = { pixelFormat: gray8, width: 3, height: 2, metadata: { density } };
const row = (y) => image.subimage(0, y, 3, 1);
const operationOf = (plan, rest) => defineOperation({ name: "test", summary: "", plan, ...rest });

/** Adds ten times the number of the first row that it is given. */
const rowPlan = (input) => ({
  needs: "row",
  header: input,
  fill: (source, target, top) => transformChannels(source, target, (value) => 2 * value + 10 * top),
});

/** Yields each row twice, with a pause before it. */
const doublingPlan = (input, needs = "window", close = undefined) => ({
  needs,
  header: { ...input, height: 2 * input.height },
  stage: () => ({ push: (rows) => [...rows.rows()].flatMap((each) => [each.subimage(0, 0, 0, 0), each, each]), close }),
});
const doubled = [
  [1, 2, 3],
  [1, 2, 3],
  [4, 5, 6],
  [4, 5, 6],
];

describe("viewPlan", () => {
  test.each([
    ["nothing", undefined, [3, 2], [1, 0, 0, 1, 0, 0]],
    ["a crop", (view) => view.subimage(1, 1, 2, 1), [2, 1], [1, 0, 0, 1, -1, -1]],
    ["a flip", (view) => view.flippedLeftRight(), [3, 2], [-1, 0, 0, 1, 3, 0]],
    ["a quarter turn", (view) => view.rotated90cw(), [2, 3], [0, 1, -1, 0, 2, 0]],
    ["a crop and a turn", (view) => view.subimage(1, 0, 2, 1).rotated90ccw(), [1, 2], [0, -1, 1, 0, 0, 3]],
  ])("reads the size and the matrix off %s", (_, transform, [width, height], matrix) => {
    const plan = viewPlan(header, transform);
    expect(plan).toMatchObject({ needs: "view", effect: "move", header: { width, height }, matrix });
  });

  test("gives the metadata of the result", () => {
    expect(viewPlan(header, (view) => view.transposed()).header.metadata).toEqual({ density: { x: 200, y: 100 } });
  });

  test.each([
    ["subsamples", (view) => view.subsampled(2)],
    ["converts", (view) => view.colorConverted(rgb8)],
    ["gives another image", () => image],
  ])("refuses a function that %s", (_, transform) => {
    expectInvalid(() => viewPlan(header, transform), /only crop, flip, turn/);
  });
});

describe("runPlan", () => {
  test("gives a view of the source for a view plan, or copies it to the target", () => {
    const plan = viewPlan(header, (view) => view.subimage(1, 0, 2, 1));
    const [source, target] = [createImage(gray8, 3, 2), createImage(gray8, 2, 1)];
    const view = runPlan(plan, source);
    source.set(2, 0, { gray: 7 });
    expect(rowsOf(view)).toEqual([[0, 7]]);
    expect(runPlan(plan, image, target)).toBe(target);
    expect(rowsOf(target)).toEqual([[2, 3]]);
  });

  test("fills a new image by a row plan, and waits only if fill does", async () => {
    const plan = rowPlan(header);
    const expected = [
      [2, 4, 6],
      [8, 10, 12],
    ];
    const result = runPlan(plan, image);
    expect([rowsOf(result), result.metadata]).toEqual([expected, { density }]);
    const fill = (...given) => new Promise(setImmediate).then(() => plan.fill(...given));
    expect(rowsOf(await runPlan({ ...plan, fill }, image))).toEqual(expected);
  });

  test.each(["window", "image"])("collects the rows of a stage that needs the %s, and closes it", (needs) => {
    const close = vi.fn();
    expect(rowsOf(runPlan(doublingPlan(header, needs, close), image))).toEqual(doubled);
    expect(close).toHaveBeenCalledOnce();
  });

  test("does not push the rows that a stage skips", () => {
    const stage = () => ({ skip: 1, push: (rows) => [rows] });
    expect(rowsOf(runPlan({ needs: "window", header: { ...header, height: 1 }, stage }, image))).toEqual([[4, 5, 6]]);
  });

  test("closes a stage that fails", () => {
    const stage = { push: () => image.at(9, 9), close: vi.fn() };
    expect(() => runPlan({ needs: "window", header, stage: () => stage }, image)).toThrow("not a pixel");
    expect(stage.close).toHaveBeenCalledOnce();
  });

  test("makes no stage for a result with no pixels", () => {
    const plan = { needs: "window", header: { ...header, width: 0 }, stage: expect.unreachable };
    expect(runPlan(plan, image)).toMatchObject({ width: 0, height: 2 });
  });

  test("takes the first view with rows as the result of a plan with no header", () => {
    const planOf = (...views) => ({ needs: "image", header: undefined, stage: () => ({ push: () => views }) });
    const pause = image.subimage(0, 0, 3, 0);
    expect(rowsOf(runPlan(planOf(pause, row(1)), image))).toEqual([[4, 5, 6]]);
    expectInvalid(() => runPlan(planOf(pause), image), /must yield its result/);
  });
});

describe("an Operation that is defined by a plan", () => {
  test("gives it checked options, the content, and a header with no pixels", () => {
    const plan = vi.fn(rowPlan);
    const options = { gain: option.integer({ summary: "", min: 1, default: 2 }) };
    const operation = operationOf(plan, { options, accepts: (pixelFormat) => pixelFormat === gray8 });
    const content = { x: 0, y: 0, width: 2.5, height: 2 };
    operation.plan(image, {}, content);
    operation.apply(image, {}, content);
    operation.stage(header, {}, content);
    expect(plan.mock.calls).toEqual(Array(3).fill([header, { gain: 2 }, content]));
    expectInvalid(() => operation.plan(header, { gain: 0 }), /gain of test/);
    expectError(() => operation.plan({ ...header, pixelFormat: rgb8 }), "INCOMPATIBLE");
  });

  test("streams a row plan, and tells it where each band lies", () => {
    const stage = operationOf(rowPlan).stage(header);
    expect([0, 1].flatMap((y) => [...stage.push(row(y))].flatMap(rowsOf))).toEqual([
      [2, 4, 6],
      [18, 20, 22],
    ]);
  });

  test("cannot stream a row plan that waits, unless it is rowwise and so needs no stage", () => {
    const waiting = (input) => ({ needs: "row", header: input, fill: async () => {} });
    expectError(() => operationOf(waiting).stage(header).push(image), "UNSUPPORTED", /pipeline/);
    expect(operationOf(waiting, { rowwise: true }).stage(header)).toBeUndefined();
  });

  test("streams a window plan as it applies it", () => {
    const close = vi.fn();
    const operation = operationOf((input) => doublingPlan(input, "window", close));
    const stage = operation.stage(header);
    expect([0, 1].flatMap((y) => [...stage.push(row(y))].flatMap(rowsOf))).toEqual(doubled);
    stage.close();
    expect([stage.header.height, close.mock.calls.length]).toEqual([4, 1]);
    expect(rowsOf(operation.apply(image))).toEqual(doubled);
  });

  test.each([
    ["needs the whole image", (input) => doublingPlan(input, "image")],
    ["flips", (input) => viewPlan(input, (view) => view.flippedUpDown())],
    ["crops", (input) => viewPlan(input, (view) => view.subimage(0, 0, 3, 1))],
    ["makes no pixels", (input) => doublingPlan({ ...input, width: 0 })],
  ])("has no stage if it %s", (_, plan) => {
    expect(operationOf(plan).stage(header)).toBeUndefined();
  });

  test("passes rows through if it changes nothing", () => {
    const stage = operationOf((input) => viewPlan(input)).stage(header);
    expect([...stage.push(image)].map(rowsOf)).toEqual([rowsOf(image)]);
  });

  test("loses its plan in a copy that has another apply", () => {
    const copy = defineOperation({ ...operationOf(rowPlan), apply: (view) => view });
    expect([copy.plan, copy.apply(image)]).toEqual([undefined, image]);
  });

  test.each([
    [2 ** 16, 2 ** 16 + 1],
    [2 ** 31, 1],
  ])("refuses a result of %d×%d before any work", (width, height) => {
    for (const needs of ["row", "window", "image"]) {
      const work = { fill: expect.unreachable, stage: expect.unreachable };
      const operation = operationOf((input) => ({ needs, header: { ...input, width, height }, ...work }));
      expectError(() => operation.apply(image), "LIMIT", /gray8 pixels is too large to hold/);
    }
  });
});
