import {
  createImage,
  generatePixels,
  gray8,
  gray16,
  gray16s,
  gray32f,
  gray64f,
  type PixelFormat,
  type View,
} from "@gil-ts/core";
import { expect, test } from "vitest";
import { histogram, histogramMeasurement } from "./index.js";

function column(pixelFormat: PixelFormat, values: number[]): View {
  const image = createImage(pixelFormat, 1, values.length);
  generatePixels(image, (_, y) => ({ gray: values[y] }));
  return image;
}

test.each([
  [gray32f, [200, 1700, 950, 949], { from: 200, to: 1700, counts: [2, 2] }],
  [gray32f, [-3, NaN, Infinity, -Infinity, 5, 0], { from: -3, to: 5, counts: [3, 2] }],
  [gray32f, [7, 7], { from: 6.5, to: 7.5, counts: [0, 2] }],
  [gray32f, [0.25, 0.3], { from: 0, to: 1, counts: [2, 0] }],
  [gray32f, [NaN], { from: 0, to: 1, counts: [0, 0] }],
  [gray64f, [1e15, 1e15 + 1, 1e15 + 4], { from: 1e15, to: 1e15 + 4, counts: [2, 1] }],
  [gray16, [0, 2047, 2048, 4095], { from: 0, to: 4096, counts: [2, 2] }],
  [gray16, [5, 32767, 32768], { from: 0, to: 65536, counts: [2, 1] }],
  [gray16s, [-20, -11, -10, -1], { from: -20, to: 0, counts: [2, 2] }],
  [gray8, [3, 4], { from: 0, to: 256, counts: [2, 0] }],
])("the automatic range of %#", (pixelFormat, values, wanted) => {
  expect(histogram(column(pixelFormat, values), { range: "auto", bins: 2 }).gray).toEqual(wanted);
});

test("a few integers get a bin each", () => {
  expect(histogram(column(gray16, [900, 902, 902]), { range: "auto" }).gray.counts).toEqual([1, 0, 2]);
});

test("a stream whose range keeps growing at both ends is counted as if the range had been known", () => {
  const values = Array.from({ length: 2000 }, (_, at) => (-1) ** at * at ** 2);
  const image = column(gray64f, values);
  const meter = histogramMeasurement.measure(image, { bins: 10, range: "auto", cumulative: false, mask: undefined });
  for (const row of image.rows()) meter.push(row);
  const [from, to] = [-(1999 ** 2), 1998 ** 2];
  const counts = Array(10).fill(0);
  for (const value of values) counts[Math.min(9, Math.floor((10 * (value - from)) / (to - from)))]++;
  expect(meter.result().gray).toEqual({ from, to, counts });
});
