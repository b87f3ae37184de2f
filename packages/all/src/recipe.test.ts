import * as core from "@gil-ts/core";
import { expect, test } from "vitest";
import { grayImage, picture, rowsOf } from "../../../test/pictures.js";
import { failure, file } from "../test/files.js";
import { createGil, gil, plugins } from "./index.js";

const { defineOperation, equalPixels, gray8, option, rgba8 } = core;
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test("steps are the calls as data, and a pipeline never changes", () => {
  const options = { width: 400, height: undefined };
  const first = gil().resize(options);
  const second = first.boxBlur({ radius: 1 }).flip().pixel({ pixelFormat: gray8 });
  options.width = 1;
  expect(first.steps).toEqual([{ operation: "resize", options: { width: 400 } }]);
  expect(JSON.stringify(second.steps.slice(1))).toBe(
    '[{"operation":"box-blur","options":{"radius":1}},{"operation":"flip","options":{}},{"operation":"pixel","options":{"pixelFormat":"gray8"}}]',
  );
  expect(structuredClone(second.steps)).toEqual(throughJson(second.steps));
  expect(() => first.steps.push({})).toThrow(TypeError);
});

test("every pixel format that core exports goes by its name", () => {
  for (const pixelFormat of Object.values(core).filter((each) => each?.channelList))
    expect(gil().pixel({ pixelFormat }).steps[0].options.pixelFormat).toBe(pixelFormat.name);
});

test("a second image may be a view, bytes, a Blob or a pipeline, and the first two survive JSON", async () => {
  const logo = picture(rgba8, 20, 10);
  const bytes = await gil(logo).encode("png");
  const marked = (overlay) => gil(file).composite({ overlay, x: 5, y: 6 });
  const expected = await marked(logo).toImage();
  expect(equalPixels(expected, await gil(file).toImage())).toBe(false);
  const stored = [logo, bytes].map((overlay) => gil(file).apply(throughJson(marked(overlay).steps)));
  for (const each of [...stored, marked(bytes), marked(new Blob([bytes])), marked(gil(bytes).flip().flip())])
    expect(equalPixels(await each.toImage(), expected)).toBe(true);
  expect(() => JSON.stringify(marked(gil("logo.png")).steps)).toThrow("cannot go into JSON");
});

test.each([
  [{ operation: "resize" }, "a list of steps"],
  [[null], "A step must be"],
  [[{ operation: "resize", width: 9 }], "A step must be"],
  [[{ operation: "write", options: { output: "x" } }], 'no step "write"'],
  [[{ operation: "constructor" }], "no step"],
  [[{ operation: "resize", options: { width: "9" } }], "must be an integer"],
  [[{ operation: "flip", options: [] }], "must be an object"],
  [JSON.parse('[{"operation":"flip","options":{"__proto__":{}}}]'), "no option"],
  [[{ operation: "pixel", options: { pixelFormat: { channelList: [] } } }], "a pixel format or its name"],
  [[{ operation: "composite", options: { overlay: { pixels: "", pixelFormat: { toString: 1 } } } }], "pixelFormat"],
  [
    JSON.parse(`[{"operation":"composite","options":{"overlay":{"file":"","x":${"[".repeat(40)}${"]".repeat(40)}}}}]`),
    "deeply",
  ],
  [[{ operation: "composite", options: { overlay: "logo.png" } }], "must be a view"],
  [[{ operation: "composite", options: { overlay: { path: "logo.png" } } }], "must be a view"],
  [[{ operation: "composite", options: { overlay: { file: "./logo.png" } } }], "cannot name a file"],
  [[{ operation: "composite", options: { overlay: { file: null, pixels: "" } } }], "must be a view"],
  [
    [
      {
        operation: "composite",
        options: { overlay: { pixelFormat: "gray8", width: 9e4, height: 9e4, pixels: "AA==" } },
      },
    ],
    "that many",
  ],
])("%j is refused", async (steps, message) => {
  await expect(async () => gil(file).apply(steps).encode()).rejects.toMatchObject(failure("INVALID_ARGUMENT", message));
});

test("an Operation defined by apply runs whether it is rowwise, has a stage or takes the whole image", async () => {
  const add = (view, { by }) => view.mapped(gray8, ({ gray }) => ({ gray: gray + by }));
  const options = { by: option.integer({ summary: "", default: 1 }) };
  const define = (name, rest) => defineOperation({ name, summary: "", options, apply: add, ...rest });
  const mine = createGil([
    define("add-rows", { rowwise: true }),
    define("add-stage", { stage: (header, values) => ({ header, push: (rows) => [add(rows, values)] }) }),
    define("top-left", { apply: async (view) => view.subimage(0, 0, 2, 1) }),
    define("then"),
    define("write"),
    ...plugins,
  ]);
  const input = await gil(
    grayImage([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  ).encode("png");
  const pipeline = mine(input)
    .addRows({ by: 10 })
    .flip()
    .addStage()
    .topLeft()
    .flop()
    .apply([{ operation: "write" }]);
  expect([rowsOf(await pipeline.toImage()), (await pipeline.info()).width]).toEqual([[[17, 16]], 2]);
  expect(pipeline.then).toBeUndefined();
});
