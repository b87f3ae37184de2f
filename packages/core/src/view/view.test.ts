import { expect, test } from "vitest";
import { expectInvalid, grayImage, imageOf, rowsOf } from "../../test/helpers.js";
import * as gil from "../index.js";

const sixPixels = () =>
  grayImage([
    [1, 2, 3],
    [4, 5, 6],
  ]);

test("rotated90cw turns the first column into the first row, reversed", () => {
  expect(rowsOf(sixPixels().rotated90cw())).toEqual([
    [4, 1],
    [5, 2],
    [6, 3],
  ]);
});

test("subsampled starts with the first pixel, and one step serves both ways", () => {
  expect(rowsOf(sixPixels().subsampled(2))).toEqual([[1, 3]]);
  expect(rowsOf(sixPixels().subsampled(2 ** 40, 1))).toEqual([[1], [4]]);
});

test("channel goes by name, and nthChannel by place in memory", () => {
  const view = gil.interleavedView(gil.bgr8, 1, 1, Uint8Array.of(1, 2, 3));
  expect([view.channel("red").at(0, 0), view.nthChannel(0).at(0, 0)]).toEqual([{ gray: 3 }, { gray: 1 }]);
  expectInvalid(() => view.channel("alpha"), /no colour "alpha"/);
  expectInvalid(() => view.nthChannel(3), /from 0 to 2/);
});

test("pixels, rows and columns iterate forwards and backwards", () => {
  const image = sixPixels();
  const grays = (pixels) => Array.from(pixels, ({ gray }) => gray).join("");
  const lines = (views) => Array.from(views, (view) => grays(view.pixels()));
  expect([grays(image.pixels()), grays(image.pixels({ reverse: true }))]).toEqual(["123456", "654321"]);
  expect(lines(image.rows())).toEqual(["123", "456"]);
  expect(lines(image.rows({ reverse: true }))).toEqual(["456", "123"]);
  expect(lines(image.columns())).toEqual(["14", "25", "36"]);
  expect(lines(image.columns({ reverse: true }))).toEqual(["36", "25", "14"]);
});

test("is tells apart layouts, bit orders and ranges, but not equal formats made twice", () => {
  const inks = () => gil.sampleFormat(gil.deviceN(2), gil.uint8);
  const is = (a, b) => gil.createImage(a, 0, 0).is(b);
  expect([is(gil.rgb8, gil.rgb8), is(inks(), inks())]).toEqual([true, true]);
  expect(is(gil.rgb8, gil.bgr8)).toBe(false);
  expect(is(gil.gray1, gil.bitAlignedFormat(gil.gray, [1]))).toBe(false);
  expect(is(gil.gray8, gil.sampleFormat(gil.gray, gil.scopedChannel(gil.uint8, 0, 100)))).toBe(false);
});

test("coordinates outside the view throw, even where its source goes on", () => {
  const view = sixPixels().subimage(1, 0, 1, 1);
  for (const bad of [-1, 1, 0.5, Number.NaN, "0", undefined, 2 ** 32]) {
    expectInvalid(() => view.at(bad, 0), /not a pixel of this 1×1 view/);
    expectInvalid(() => view.set(0, bad, { gray: 0 }), /not a pixel/);
  }
  expectInvalid(() => view.subimage(0, 0, 2, 1), /inside 1×1/);
  expectInvalid(() => view.subimage(-1, 0, 1, 1), /inside 1×1/);
  expectInvalid(() => view.subsampled(0), /x step/);
  expectInvalid(() => view.subsampled(1, 1.5), /y step/);
});

test("read-only views stay so, and show later changes", () => {
  const image = sixPixels();
  const same = (pixel) => pixel;
  const views = [
    image.readOnly().transposed().channel("gray"),
    image.readOnly().mapped(gil.gray8, same, same),
    image.mapped(gil.gray8, same),
    image.colorConverted(gil.rgb8).nthChannel(0),
  ];
  image.set(0, 0, { gray: 9 });
  for (const view of views) {
    expectInvalid(() => view.set(0, 0, { gray: 0 }), /read-only/);
    expectInvalid(() => view.locator().set(0, 0, { gray: 0 }), /read-only/);
    expectInvalid(() => gil.fillPixels(view, { gray: 0 }), /read-only/);
    expect(view.at(0, 0)).toEqual({ gray: 9 });
  }
});

test("a mapping's way back gets the present pixel", () => {
  const image = imageOf(gil.rgb8, () => ({ red: 1, green: 2, blue: 3 }));
  const write = ({ gray }, present) => ({ ...present, red: 2 * gray });
  gil.fillPixels(
    image.mapped(gil.gray8, ({ red }) => ({ gray: red / 2 }), write),
    { gray: 200 },
  );
  expect(image.at(4, 3)).toEqual({ red: 255, green: 2, blue: 3 });
});

test("points add, subtract, scale and compare", () => {
  const [a, b] = [
    { x: 0, y: 2 },
    { x: 3, y: 5 },
  ];
  expect(gil.addPoints(a, b)).toEqual({ x: 3, y: 7 });
  expect(gil.subtractPoints(a, b)).toEqual({ x: -3, y: -3 });
  expect(gil.scalePoint(a, -2)).toEqual({ x: 0, y: -4 });
  expect([gil.equalPoints(a, { ...a }), gil.equalPoints(a, b)]).toEqual([true, false]);
});
