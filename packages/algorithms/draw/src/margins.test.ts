import { createImage, gray1, gray8, rgba8, toImage } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { addMargins, marginOperation } from "./margins.js";

test("a side's own width wins over all, and the default is white", () => {
  expect(rowsOf(addMargins(grayImage([[0, 0]], gray1), { all: 1, left: 2, bottom: 0 }))).toEqual([
    [1, 1, 1, 1, 1],
    [1, 1, 0, 0, 1],
  ]);
});

test("an empty picture gives only margins", () => {
  expect(rowsOf(addMargins(createImage(gray8, 0, 0), { all: 1, background: { gray: 7 } }))).toEqual([
    [7, 7],
    [7, 7],
  ]);
});

test("agrees with sharp over several bands, on every storage and as a stream", async () => {
  const image = noise(rgba8, 9, 70);
  const options = { top: 40, right: 2000, bottom: 35, left: 3, background: "#10203040" };
  const theirs = await sharp(image.bytes, { raw: { width: 9, height: 70, channels: 4 } })
    .extend(options)
    .raw()
    .toBuffer();
  for (const view of [image, ...storagesOf(image)]) {
    expect(theirs.equals(toImage(addMargins(view, options).colorConverted(rgba8)).bytes)).toBe(true);
  }
  const stage = marginOperation.stage(image, options);
  const bands = [...image.rows()].flatMap((row) => Array.from(stage.push(row), (band) => toImage(band).bytes));
  expect(theirs.equals(Buffer.concat(bands))).toBe(true);
});

test.each([
  ["5", { top: 5, right: 5, bottom: 5, left: 5 }],
  ["1,2", { top: 1, right: 2, bottom: 1, left: 2 }],
  ["1,2,3,4", { top: 1, right: 2, bottom: 3, left: 4 }],
  ["1,2,3", undefined],
  ["-1", undefined],
])("the argument %s", (text, expected) => {
  expect(marginOperation.argument.parse(text)).toEqual(expected);
});

test.each([
  [{ top: -1 }, "INVALID_ARGUMENT"],
  [{ all: 1.5 }, "INVALID_ARGUMENT"],
  [{ background: "nocolour" }, "INVALID_ARGUMENT"],
  [{ all: 1e6 }, "LIMIT"],
  [{ left: 2 ** 40 }, "LIMIT"],
])("%j is refused", (options, code) => {
  expect(() => addMargins(grayImage([[1]]), options)).toThrow(expect.objectContaining({ code }));
});

test("the plan says where the picture goes, what holds the background, and what wide rows cost", () => {
  const header = { pixelFormat: gray8, width: 2, height: 2 };
  const plan = marginOperation.plan(header, { top: 3, left: 1e9, background: "#ff000080" });
  expect([plan.matrix, plan.prefers.id, plan.memory]).toEqual([[1, 0, 0, 1, 1e9, 3], rgba8.id, 2_000_000_004]);
});
