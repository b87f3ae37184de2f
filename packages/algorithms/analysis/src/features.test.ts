import { createImage, gray1, gray8, gray16, rgb8, toImage, virtualView } from "@gil-ts/core";
import { expect, test } from "vitest";
import { noise, storagesOf } from "../../../../test/pictures.js";
import { harrisCorners, houghLines } from "./index.js";

const drawn = (pixelFormat, isLight) =>
  toImage(virtualView(gray1, 60, 50, (x, y) => ({ gray: +isLight(x, y) })).colorConverted(pixelFormat));
const inRectangle = (x, y) => x >= 10 && x <= 40 && y >= 15 && y <= 30;

test.each([gray1, gray16, rgb8])("a $name rectangle has four corners", (pixelFormat) => {
  const found = harrisCorners(drawn(pixelFormat, inRectangle)).map(({ x, y }) => `${x},${y}`);
  expect(found.sort()).toEqual(["10,15", "10,30", "40,15", "40,30"]);
});

test("the response follows the definition", () => {
  const image = noise(gray8, 20, 20);
  const [{ x, y, response }] = harrisCorners(image, { count: 1, k: 0.05 });
  const clamp = (at) => Math.max(0, Math.min(at, 19));
  const at = (i, j) => image.at(clamp(i), clamp(j)).gray / 255;
  const sobel = (slope) => (slope(-1) + 2 * slope(0) + slope(1)) / 8;
  let [xx, yy, xy, total] = [0, 0, 0, 0];
  for (let j = -3; j <= 3; j++) {
    for (let i = -3; i <= 3; i++) {
      const [u, v, weight] = [clamp(x + i), clamp(y + j), Math.exp(-(i * i + j * j) / 2)];
      const dx = sobel((step) => at(u + 1, v + step) - at(u - 1, v + step));
      const dy = sobel((step) => at(u + step, v + 1) - at(u + step, v - 1));
      [xx, yy, xy, total] = [xx + weight * dx * dx, yy + weight * dy * dy, xy + weight * dx * dy, total + weight];
    }
  }
  expect(response).toBeCloseTo((xx * yy - xy * xy - 0.05 * (xx + yy) ** 2) / total ** 2, 8);
});

test("a straight edge has no corners, and spacing drops near ones", () => {
  expect(harrisCorners(drawn(gray8, (x) => x > 20))).toEqual([]);
  expect(harrisCorners(drawn(gray8, inRectangle), { spacing: 15 })).toHaveLength(2);
});

test("each line is found once, with its angle, distance and pixels", () => {
  const image = drawn(gray8, (x, y) => x === 12 || y === 7 || y - x === 10);
  expect(houghLines(image)).toEqual([
    { angle: 90, distance: 7, votes: 60 },
    { angle: 0, distance: 12, votes: 50 },
    { angle: 135, distance: 7, votes: 40 },
  ]);
  expect(houghLines(image, { minVotes: 45 })).toHaveLength(2);
  expect(houghLines(image, { count: 1 })).toHaveLength(1);
});

test.each([harrisCorners, houghLines])("$name is the same on every storage, and finds nothing in nothing", (find) => {
  const image = noise(rgb8, 21, 16);
  expect(find(image)).not.toEqual([]);
  for (const view of storagesOf(image)) expect(find(view)).toEqual(find(image));
  for (const side of [0, 1, 9]) expect(find(createImage(gray8, side, side))).toEqual([]);
});

test("bad arguments name their cause", () => {
  expect(() => harrisCorners(noise(gray8, 1, 1), { sigma: -1 })).toThrow("sigma of harrisCorners");
  expect(() => houghLines(createImage(gray8, 50000, 1), { angles: 18000 })).toThrow("too many");
});
