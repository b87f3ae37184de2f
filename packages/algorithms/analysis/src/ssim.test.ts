import { createImage, gray8, gray16, rgba8 } from "@gil-ts/core";
import { expect, test } from "vitest";
import { grayImage, noise, picture, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { ssim } from "./index.js";

function ssimOfWindow(first, second) {
  const [a, b] = [rowsOf(first).flat(), rowsOf(second).flat()];
  const weights = a.map((_, at) => Math.exp(-(((at % 11) - 5) ** 2 + (Math.floor(at / 11) - 5) ** 2) / 4.5));
  const mean = (term) =>
    weights.reduce((sum, weight, at) => sum + weight * term(a[at], b[at]), 0) /
    weights.reduce((sum, weight) => sum + weight);
  const [meanA, meanB] = [mean((p) => p), mean((_, q) => q)];
  const covariance = mean((p, q) => (p - meanA) * (q - meanB));
  const variances = mean((p, q) => (p - meanA) ** 2 + (q - meanB) ** 2);
  return (
    ((2 * meanA * meanB + 6.5025) * (2 * covariance + 58.5225)) /
    ((meanA ** 2 + meanB ** 2 + 6.5025) * (variances + 58.5225))
  );
}

test("ssim is the mean over whole 11×11 windows, at any depth", () => {
  const [a, b] = [picture(gray8, 12, 13), noise(gray8, 12, 13)];
  const windows = [0, 1].flatMap((x) =>
    [0, 1, 2].map((y) => ssimOfWindow(a.subimage(x, y, 11, 11), b.subimage(x, y, 11, 11))),
  );
  const expected = windows.reduce((sum, each) => sum + each) / 6;
  expect(ssim(a, b)).toBeCloseTo(expected, 10);
  expect(ssim(a.colorConverted(gray16), b.colorConverted(gray16))).toBeCloseTo(expected, 10);
});

test("images smaller than the window work", () => {
  expect(ssim(grayImage([[100]]), grayImage([[50]]))).toBeCloseTo((10000 + 6.5025) / (12500 + 6.5025), 10);
  expect(ssim(createImage(gray8, 0, 0), createImage(gray8, 0, 0))).toBe(1);
});

test("every storage is equal to the image itself", () => {
  const image = noise(rgba8, 15, 14);
  for (const view of storagesOf(image)) expect(ssim(view, image)).toBe(1);
});
