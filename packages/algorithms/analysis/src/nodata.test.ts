import {
  createImage,
  generatePixels,
  gray8,
  gray16,
  gray16s,
  gray32f,
  type PixelFormat,
  rgb8,
  type View,
} from "@gil-ts/core";
import { expect, test } from "vitest";
import { adaptiveThreshold, histogram, luminosityHistogram, normalize, otsu, statistics, threshold } from "./index.js";

function row(pixelFormat: PixelFormat, nodata: number, values: number[]): View {
  const image = createImage(pixelFormat, values.length, 1, { metadata: { nodata } });
  generatePixels(image, (x) => ({ gray: values[x] }));
  return image;
}

const valuesOf = (view: View) => Array.from(view.pixels(), ({ gray }) => gray);

test.each([
  [gray8, 255],
  [gray16, 0],
  [gray16s, -9999],
  [gray32f, -3.4e38],
  [gray32f, NaN],
])("measurements leave nodata out: %#", (pixelFormat, nodata) => {
  const image = row(pixelFormat, nodata, [10, nodata, 20, nodata, 90, nodata]);
  expect(statistics(image).gray).toMatchObject({ count: 3, min: 10, max: 90, mean: 40, median: 20 });
  for (const range of ["channel", "auto"] as const)
    expect(histogram(image, { bins: 1, range }).gray.counts).toEqual([3]);
  expect(otsu(image)).toBe(20);
});

test.each([
  ["any of its colours is nodata", 200, [2, 0]],
  ["all of them are, where nodata is white", 255, [2, 1]],
])("a pixel has no luminosity if %s", (_, nodata, counts) => {
  const image = createImage(rgb8, 4, 1, { fill: { red: 9, green: 9, blue: 9 }, metadata: { nodata } });
  image.set(0, 0, { red: 9, green: nodata, blue: 9 });
  image.set(1, 0, { red: nodata, green: nodata, blue: nodata });
  expect(luminosityHistogram(image, { bins: 2 }).counts).toEqual(counts);
  expect(histogram(image, { bins: 1 }).red.counts).toEqual([3]);
});

test("normalize spans the data, and stops short of a nodata at the end of the range", () => {
  expect(valuesOf(normalize(row(gray32f, -9999, [200, -9999, 450, 1200])))).toEqual([0, -9999, 0.25, 1]);
  expect(valuesOf(normalize(row(gray8, 0, [100, 0, 110, 150])))).toEqual([1, 0, 51, 255]);
});

test("thresholds keep holes, and a hole does not raise the mean around it", () => {
  const image = row(gray8, 255, [100, 100, 255, 100, 20, 100]);
  expect(valuesOf(threshold(image, { value: 50 }))).toEqual([254, 254, 255, 254, 0, 254]);
  expect(valuesOf(adaptiveThreshold(image, { size: 3 }))).toEqual([254, 254, 255, 254, 0, 254]);
});
