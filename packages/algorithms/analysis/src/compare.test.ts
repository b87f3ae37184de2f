import { createImage, gray8, gray8s, gray32f, rgb8, rgb16, rgb565, rgba8, toImage } from "@gil-ts/core";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { addComparisons, compare, difference } from "./index.js";

test("compare gives the largest and mean difference and the PSNR", () => {
  const result = compare(grayImage([[10, 20, 30, 40]]), grayImage([[13, 20, 26, 40]]));
  expect(result).toMatchObject({ pixels: 4, differingPixels: 2, largest: 4, mean: 7 / 4 });
  expect(result.psnr).toBeCloseTo(10 * Math.log10(255 ** 2 / (25 / 4)), 10);
});

test("each channel's peak is its own range", () => {
  const white = createImage(rgb565, 1, 1, { fill: { red: 31, green: 63, blue: 31 } });
  expect(compare(white, createImage(rgb565, 1, 1))).toMatchObject({ differingPixels: 1, largest: 63, psnr: 0 });
});

test("equal images, empty ones too, have no difference", () => {
  for (const image of [noise(rgb8, 5, 4), createImage(rgb8, 0, 0), grayImage([[NaN, Infinity]], gray32f)]) {
    expect(compare(image, image)).toMatchObject({ differingPixels: 0, largest: 0, mean: 0, psnr: Infinity });
  }
});

test("NaN differs from every number", () => {
  expect(compare(grayImage([[NaN]], gray32f), grayImage([[0]], gray32f)).largest).toBe(Infinity);
});

test("bands add up to the whole", () => {
  const [a, b] = [noise(rgb16, 300, 90, 1), noise(rgb16, 300, 90, 2)];
  const band = (top, height) => compare(a.subimage(0, top, 300, height), b.subimage(0, top, 300, height));
  const { psnr, sumOfSquares, ...exact } = compare(a, b);
  const sum = addComparisons(band(0, 7), band(7, 83));
  expect(sum).toMatchObject(exact);
  expect(sum.psnr).toBeCloseTo(psnr, 10);
});

test("difference counts from the channel's minimum, and saturates", () => {
  expect(rowsOf(difference(grayImage([[5, 9, 200]]), grayImage([[9, 5, 0]]), { gain: 2 }))).toEqual([[8, 8, 255]]);
  expect(rowsOf(difference(grayImage([[-128, 3]], gray8s), grayImage([[127, 3]], gray8s)))).toEqual([[127, -128]]);
});

test("difference is opaque, and shows alpha in every colour", () => {
  const pixel = (red, alpha) => createImage(rgba8, 1, 1, { fill: { red, green: 7, blue: 7, alpha } });
  expect(difference(pixel(50, 100), pixel(0, 120)).at(0, 0)).toEqual({ red: 50, green: 20, blue: 20, alpha: 255 });
});

test("every storage gives the same results, and into may be a source", () => {
  const [a, b] = [noise(rgba8, 13, 9, 1), noise(rgba8, 13, 9, 2)];
  for (const view of storagesOf(a)) {
    expect(compare(view, b)).toEqual(compare(a, b));
    const into = toImage(b);
    expect(difference(view, into, { into }).bytes).toEqual(difference(a, b).bytes);
  }
});

test("views must match", () => {
  expect(() => compare(noise(rgb8, 1, 1), noise(gray8, 1, 1))).toThrow("Cannot compare rgb8 with gray8");
  expect(() => difference(noise(rgb8, 1, 1), noise(rgb8, 2, 1))).toThrow("1×1 pixels with 2×1");
  expect(() => compare(noise(rgb8, 1, 1))).toThrow("The second argument");
});
