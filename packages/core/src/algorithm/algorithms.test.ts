import { describe, expect, test, vi } from "vitest";
import { expectError, expectInvalid, grid, imageOf, LOOPS, pixelsOf, rowsOf } from "../../test/helpers.js";
import * as gil from "../index.js";

const { createImage, gray8, rgb8 } = gil;

describe.each(LOOPS)("in a %s loop", (_, side) => {
  const ramp = () => imageOf(gray8, (x, y) => ({ gray: 10 * y + x }), side, side);
  const colors = () => imageOf(gil.bgr8, (x, y) => ({ red: x, green: y, blue: 200 }), side, side);
  const blank = (pixelFormat = gray8) => createImage(pixelFormat, side, side);
  const expected = (at) => grid(side, side, at);

  test("transformPixels and combinePixels go between any formats", () => {
    const target = blank();
    gil.transformPixels(colors(), target, ({ red, blue }) => ({ gray: blue - red }));
    expect(rowsOf(target)).toEqual(expected((x) => 200 - x));
    gil.combinePixels(ramp(), colors(), target, ({ gray }, { red }) => ({ gray: gray - red }));
    expect(rowsOf(target)).toEqual(expected((_x, y) => 10 * y));
  });

  test("transformChannels pairs channels by colour", () => {
    const target = blank(gil.rgb16);
    gil.transformChannels(colors(), target, (value) => 2 * value);
    expect(pixelsOf(target)).toEqual(expected((x, y) => ({ red: 2 * x, green: 2 * y, blue: 400 })));
  });

  test("combineChannels takes its sources in order", () => {
    const target = blank(gil.gray8s);
    gil.combineChannels(ramp(), ramp().transposed(), target, (a, b) => a - b);
    expect(rowsOf(target)).toEqual(expected((x, y) => 9 * (y - x)));
  });

  test("callbacks run row by row of the view, however it lies in memory", () => {
    const view = ramp().transposed();
    const orders = [[], [], [], []];
    gil.forEachPixel(view, (_pixel, x, y) => orders[0].push([x, y]));
    gil.forEachLocator(view, ({ x, y }) => orders[1].push([x, y]));
    gil.transformChannels(view, view, (value) => orders[2].push([Math.floor(value / 10), value % 10]));
    gil.generatePixels(view, (x, y) => ({ gray: orders[3].push([x, y]) }));
    expect(orders).toEqual(orders.map(() => expected((x, y) => [x, y]).flat()));
  });

  test("a callback may keep and change its pixels", () => {
    const image = ramp();
    const kept = [];
    gil.forEachPixel(image, (pixel) => kept.push(Object.assign(pixel, { gray: pixel.gray + 1 })));
    expect(kept).toEqual(expected((x, y) => ({ gray: 10 * y + x + 1 })).flat());
    expect(gil.equalPixels(image, ramp())).toBe(true);
  });

  test("a callback may move its locators", () => {
    const target = blank();
    gil.combineLocators(ramp(), colors(), target, (a, b) => ({ gray: a.moveTo(a.x, 1).at().gray + b.at().blue }));
    expect(rowsOf(target)).toEqual(expected((x) => 210 + x));
  });

  test("equalPixels compares sizes and values, and NaN equals NaN", () => {
    const floats = (gray) => createImage(gil.gray32f, side, side, { fill: { gray } });
    expect(gil.equalPixels(floats(Number.NaN), floats(Number.NaN))).toBe(true);
    expect(gil.equalPixels(floats(0), floats(-0))).toBe(true);
    expect(gil.equalPixels(floats(Number.NaN), floats(0))).toBe(false);
    expect(gil.equalPixels(floats(0), floats(Number.NaN))).toBe(false);
    expect(gil.equalPixels(blank(), blank().subimage(0, 0, side, 1))).toBe(false);
  });

  test("a result that is not a pixel or a number is refused", () => {
    expectInvalid(() => gil.transformPixels(ramp(), blank(), () => {}), /"gray" must be a number, not undefined/);
    expectInvalid(() => gil.generatePixels(blank(), () => ({ gray: "1" })), /"gray" must be a number, not "1"/);
    expectInvalid(() => gil.transformChannels(ramp(), blank(), async () => 1), /not a promise/);
    expectInvalid(() => gil.fillPixels(blank(rgb8), { red: 1, green: 2 }), /"blue"/);
    expectInvalid(() => gil.toImage(gil.virtualView(gray8, side, side, () => null)), /"gray"/);
  });

  test("a callback's own error passes through", () => {
    const fail = () => {
      throw new RangeError("mine");
    };
    expect(() => gil.forEachPixel(ramp(), fail)).toThrow(new RangeError("mine"));
  });
});

const WRITERS = {
  copyPixels: (source, target) => gil.copyPixels(source, target),
  copyAndConvertPixels: gil.copyAndConvertPixels,
  transformPixels: gil.transformPixels,
  transformChannels: gil.transformChannels,
  transformLocators: gil.transformLocators,
  combinePixels: (source, ...rest) => gil.combinePixels(source, source, ...rest),
  combineChannels: (source, ...rest) => gil.combineChannels(source, source, ...rest),
  combineLocators: (source, ...rest) => gil.combineLocators(source, source, ...rest),
};

test.each(Object.entries(WRITERS))("%s checks its views before it starts", (_, run) => {
  const image = createImage(gray8, 3, 2);
  const callback = vi.fn();
  expectInvalid(() => run(image, image.transposed(), callback), /3×2 and 2×3/);
  expectInvalid(() => run(image, image.readOnly(), callback), /read-only/);
  expectInvalid(() => run(image.bytes, image, callback), /Expected a view/);
  expect(callback).not.toHaveBeenCalled();
});

test("incompatible formats are both named", () => {
  const [color, gray, deep] = [rgb8, gray8, gil.rgb16].map((pixelFormat) => createImage(pixelFormat, 1, 1));
  expectError(() => gil.copyPixels(color, gray), "INCOMPATIBLE", /rgb8 and gray8.*copyAndConvertPixels/);
  expectError(() => gil.copyPixels(color, deep), "INCOMPATIBLE", /rgb8 and rgb16/);
  expectError(() => gil.equalPixels(color, deep), "INCOMPATIBLE", /rgb8 and rgb16/);
  expectError(() => gil.transformChannels(color, gray, Number), "INCOMPATIBLE", /rgb8 and gray8/);
});

test.each([
  [0, 0],
  [0, 20],
  [20, 0],
])("every algorithm and view takes %i×%i pixels", (width, height) => {
  const callback = vi.fn();
  const images = [createImage(rgb8, width, height, { planar: true }), createImage(gil.gray1, width, height)];
  for (const image of [
    ...images,
    gil.interleavedView(gil.rgb16, width, height, new Uint8Array(), { rowBytes: -200 }),
  ]) {
    const view = image.rotated90cw().subsampled(1).rotated90ccw().rotated180();
    for (const run of Object.values(WRITERS)) run(image, view, callback);
    for (const run of [gil.forEachPixel, gil.forEachLocator, gil.generatePixels]) run(view, callback);
    gil.fillPixels(image, gil.createPixel(image.pixelFormat, 1));
    expect(gil.equalPixels(view, gil.toImage(image).clone())).toBe(true);
    expect([...view.pixels()]).toEqual([]);
    expect(gil.toBitmap(view)).toEqual({ width, height, data: new Uint8ClampedArray() });
    expectInvalid(() => view.at(0, 0), /not a pixel/);
  }
  expect(callback).not.toHaveBeenCalled();
});
