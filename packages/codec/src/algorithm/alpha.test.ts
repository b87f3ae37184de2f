import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { alphaWeighting, premultiplyPixels, unpremultiplyPixels } from "./alpha.js";

/** One row of pixels, each given as its values in the colour space's order. */
const rowOf = (pixelFormat, ...pixels) =>
  gil.toImage(gil.virtualView(pixelFormat, pixels.length, 1, (x) => gil.createPixel(pixelFormat, pixels[x])));
const valuesOf = (view) => [...view.pixels()].map((pixel) => gil.pixelValues(view.pixelFormat, pixel));

test.each([gil.rgba8, gil.argb8])("premultiplyPixels scales $name by alpha, in place or apart", (pixelFormat) => {
  const source = rowOf(pixelFormat, [255, 100, 0, 51], [10, 20, 30, 255], [10, 20, 30, 0]);
  const target = gil.createImage(pixelFormat, 3, 1);
  premultiplyPixels(source, target);
  premultiplyPixels(source, source);
  const expected = [
    [51, 20, 0, 51],
    [10, 20, 30, 255],
    [0, 0, 0, 0],
  ];
  expect([valuesOf(target), valuesOf(source)]).toEqual([expected, expected]);
});

test("premultiplyPixels flattens onto a background, where a hidden colour takes no part", () => {
  const target = gil.createImage(gil.rgb32f, 2, 1);
  premultiplyPixels(rowOf(gil.rgba32f, [1, 0, 0.5, 0.25], [NaN, 1, 1, 0]), target, { red: 0, green: 1, blue: 0.5 });
  expect(valuesOf(target)).toEqual([
    [0.25, 0.75, 0.5],
    [0, 1, 0.5],
  ]);
});

test("a signed channel is measured from its minimum", () => {
  const image = rowOf(gil.sampleFormat(gil.grayAlpha, gil.int8), [127, -77]);
  premultiplyPixels(image, image);
  expect(valuesOf(image)).toEqual([[-77, -77]]);
  unpremultiplyPixels(image, image);
  expect(valuesOf(image)).toEqual([[127, -77]]);
});

test.each([
  [undefined, 0],
  ["keep", 7],
])("unpremultiplyPixels divides and saturates, and with %s leaves a hidden colour %d", (hidden, expected) => {
  const image = rowOf(gil.grayAlpha8, [20, 51], [200, 51], [7, 0]);
  unpremultiplyPixels(image, image, hidden);
  expect(valuesOf(image)).toEqual([
    [100, 51],
    [255, 51],
    [expected, 0],
  ]);
});

test("alphaWeighting finds alpha by the layout, and clears colours whose alpha will round to nothing", () => {
  const { multiply, divide } = alphaWeighting(gil.argb8);
  const row = Float64Array.of(2, 10, 20, 30, 0.5, 10, 20, 30);
  multiply(row);
  expect([...row]).toEqual([2, 20, 40, 60, 0.5, 5, 10, 15]);
  divide(row);
  expect([...row]).toEqual([2, 10, 20, 30, 0.5, 0, 0, 0]);
  expect(alphaWeighting(gil.rgb8)).toBeUndefined();
});
