import {
  createImage,
  generatePixels,
  gray8,
  gray16s,
  gray32f,
  grayAlpha8,
  type PixelFormat,
  rgb8,
  type View,
} from "@gil-ts/core";
import { expect, test } from "vitest";
import { resizeOperation, rotate, thumbnail } from "./index.js";

function grid(pixelFormat: PixelFormat, nodata: number, rows: number[][]): View {
  const image = createImage(pixelFormat, rows[0].length, rows.length, { metadata: { nodata } });
  generatePixels(image, (x, y) => ({ gray: rows[y][x] }));
  return image;
}

const rowsOf = (view: View) => Array.from(view.rows(), (row) => Array.from(row.pixels(), ({ gray }) => gray));

test("a mean is of the data alone, and is nodata where less than half is data", () => {
  const heights = grid(gray16s, -9999, [
    [10, 20, 10, -9999, 10, -9999],
    [60, -9999, 30, -9999, -9999, -9999],
  ]);
  expect(rowsOf(thumbnail(heights, 2))).toEqual([[30, 20, -9999]]);
});

test("a mean that would be nodata is moved to the next value", () => {
  expect(rowsOf(thumbnail(grid(gray16s, 0, [[-5, 5]]), 2))).toEqual([[1]]);
  expect(rowsOf(thumbnail(grid(gray32f, 0, [[-5, 5]]), 2))).toEqual([[2 ** -126]]);
});

test("each channel is judged by itself, and alpha is never nodata but still weighs the colours", () => {
  const colors = createImage(rgb8, 2, 1, { fill: { red: 255, green: 255, blue: 40 }, metadata: { nodata: 255 } });
  colors.set(0, 0, { red: 255, green: 10, blue: 20 });
  expect(thumbnail(colors, 2).at(0, 0)).toEqual({ red: 255, green: 10, blue: 30 });
  const seen = createImage(grayAlpha8, 3, 1, { fill: { gray: 255, alpha: 255 }, metadata: { nodata: 255 } });
  seen.set(0, 0, { gray: 0, alpha: 30 });
  seen.set(1, 0, { gray: 100, alpha: 90 });
  expect(thumbnail(seen, 3).at(0, 0)).toEqual({ gray: 75, alpha: 125 });
});

test("Lanczos leaves flat data flat beside a hole, which keeps its size", async () => {
  const [data, hole] = [700, Math.fround(-3.4e38)];
  const row = grid(gray32f, -3.4e38, [[data, data, data, hole, hole, data, data, data]]);
  const [enlarged] = rowsOf(await resizeOperation.apply(row, { width: 24, height: 1, fit: "fill" }));
  expect(enlarged).toEqual([...Array(9).fill(data), ...Array(6).fill(hole), ...Array(9).fill(data)]);
});

test("new area is nodata, unless a background is given", async () => {
  const square = grid(gray8, 7, Array(6).fill(Array(6).fill(90)));
  expect(new Set(rowsOf(rotate(square, { degrees: 45 })).flat())).toEqual(new Set([7, 90]));
  expect(rotate(square, { degrees: 45, background: "white" }).at(0, 0)).toEqual({ gray: 255 });
  expect(rowsOf(await resizeOperation.apply(square, { width: 3, height: 1, fit: "contain" }))).toEqual([[7, 90, 7]]);
});

test("a nodata that the channel cannot hold matches no sample", () => {
  expect(rowsOf(thumbnail(grid(gray8, -9999, [[0, 10]]), 2))).toEqual([[5]]);
});
