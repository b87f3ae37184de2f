import * as gil from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { around, EXTENSIONS, squareOf, stepsFrom, valuesOf } from "../test/reference.js";
import { median } from "./index.js";

test.each([1, 3, 5, 7, 13])("size %d gives the middle of each sorted square", (size) => {
  const formats = [
    gil.rgb8,
    gil.grayAlpha8,
    gil.gray16,
    gil.gray16s,
    gil.gray32,
    gil.grayAlpha32f,
    gil.rgb565,
    gil.gray1,
  ];
  for (const pixelFormat of formats) {
    for (const edge of EXTENSIONS) {
      const image = noise(pixelFormat, 11, 9);
      const expected = around(
        valuesOf(image),
        edge,
        (at) => Float64Array.from(squareOf(at, size)).sort()[(size * size) >> 1],
      );
      expect(stepsFrom(median(image, { size, edge }), expected), `${pixelFormat.name} ${edge}`).toBe(0);
    }
  }
});

test.each([3, 5, 9, 17])("size %d agrees with sharp", async (size) => {
  const image = noise(gil.rgb8, 75, 20);
  const theirs = await sharp(image.bytes, { raw: { width: 75, height: 20, channels: 3 } })
    .median(size)
    .raw()
    .toBuffer();
  expect(median(image, { size }).bytes).toEqual(new Uint8Array(theirs));
});

test.each([183, 255, 257])("size %d does not overflow its counts", (size) => {
  const image = grayImage([[7, 7, 200, 200, 200]]);
  expect(rowsOf(median(image, { size }))).toEqual([[7, 7, 200, 200, 200]]);
});

test.each([3, 5, 13])("size %d removes a stray NaN", (size) => {
  for (const pixelFormat of [gil.gray32f, gil.gray64f]) {
    const rows = Array.from({ length: 3 }, () => [1, 1, 1]);
    const image = grayImage(rows.with(1, [1, Number.NaN, 1]), pixelFormat);
    expect(rowsOf(median(image, { size }))).toEqual(rows);
  }
});
