import { createImage, gray32, gray32f, grayAlpha8, interleavedView } from "@gil-ts/core";
import { expect, test } from "vitest";
import { grayImage, rowsOf } from "../../../../test/pictures.js";
import { thumbnail } from "./index.js";

test("each pixel is the mean of a whole square, rounded half up", () => {
  const image = grayImage([
    [0, 1, 10, 20, 99],
    [0, 1, 30, 40, 99],
    [99, 99, 99, 99, 99],
  ]);
  expect(rowsOf(thumbnail(image, 2))).toEqual([[1, 25]]);
});

test("a side shorter than a square becomes one pixel", () => {
  expect(rowsOf(thumbnail(grayImage([[10, 20, 60]]), 8))).toEqual([[30]]);
});

test("32-bit samples do not overflow, and floats are not rounded", () => {
  expect(rowsOf(thumbnail(createImage(gray32, 100, 100, { fill: { gray: 0xffffffff } }), 100))).toEqual([[0xffffffff]]);
  expect(rowsOf(thumbnail(interleavedView(gray32f, 2, 1, Float32Array.of(-1, 4)), 2))).toEqual([[1.5]]);
});

test("colours are weighted by alpha", () => {
  const image = interleavedView(grayAlpha8, 2, 1, Uint8Array.of(200, 255, 0, 0));
  expect(thumbnail(image, 2).at(0, 0)).toEqual({ gray: 200, alpha: 128 });
});

test.each([0, -1, 1.5, NaN, undefined])("a reduction of %s is refused", (reduction) => {
  expect(() => thumbnail(grayImage([[1]]), reduction)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
