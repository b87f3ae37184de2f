import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { around, EXTENSIONS, squareOf, stepsFrom, valuesOf } from "../test/reference.js";
import { close, dilate, erode, open } from "./index.js";

test.each([1, 3, 5, 15])("a square of %d follows the definitions", (size) => {
  for (const pixelFormat of [gil.rgb8, gil.gray16s, gil.gray32, gil.gray1]) {
    for (const edge of EXTENSIONS) {
      const image = noise(pixelFormat, 8, 13);
      const [least, greatest] = [Math.min, Math.max].map(
        (pick) => (rows) => around(rows, edge, (at) => pick(...squareOf(at, size))),
      );
      const [eroded, dilated] = [least(valuesOf(image)), greatest(valuesOf(image))];
      expect(stepsFrom(erode(image, { size, edge }), eroded)).toBe(0);
      expect(stepsFrom(dilate(image, { size, edge }), dilated)).toBe(0);
      expect(stepsFrom(open(image, { size, edge }), greatest(eroded))).toBe(0);
      expect(stepsFrom(close(image, { size, edge }), least(dilated))).toBe(0);
    }
  }
});

test("dilating a point draws the element, and eroding that gives the point", () => {
  const point = [
    [0, 0, 0],
    [0, 1, 0],
    [0, 0, 0],
  ];
  const element = [
    [1, 1, 0],
    [0, 1, 0],
    [0, 0, 0],
  ];
  expect(rowsOf(dilate(grayImage(point), { element }))).toEqual(element);
  expect(rowsOf(erode(grayImage(element), { element, edge: "zero" }))).toEqual(point);
});
