import { expect } from "vitest";
import { createImage, GilError, generatePixels, gray8, interleavedView } from "../src/index.js";

export const grid = (width, height, at) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y)));

export const pixelsOf = (view) => grid(view.width, view.height, (x, y) => view.at(x, y));

export const rowsOf = (view) => grid(view.width, view.height, (x, y) => view.at(x, y).gray);

export const grayImage = (rows) => interleavedView(gray8, rows[0].length, rows.length, Uint8Array.from(rows.flat()));

/** An image of `at`, by default large enough for a compiled loop. */
export function imageOf(pixelFormat, at, width = 5, height = 4) {
  const image = createImage(pixelFormat, width, height);
  generatePixels(image, at);
  return image;
}

/** One side is below the size from which loops are compiled, and the other above. */
export const LOOPS = [
  ["plain", 2],
  ["compiled", 5],
];

export function expectError(run, code, message = /./) {
  expect(run).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  expect(run).toThrow(GilError);
}

export const expectInvalid = (run, message) => expectError(run, "INVALID_ARGUMENT", message);
