import { expect, test } from "vitest";
import { expectInvalid } from "../../test/helpers.js";
import {
  bgr8,
  colorAt,
  createPixel,
  equalColors,
  mapColors,
  maxColor,
  minColor,
  pixelValues,
  rgb565,
} from "../index.js";

const pixel = { red: 1, green: 2, blue: 3 };

test("colours are counted along the colour space or along memory", () => {
  expect([colorAt(bgr8, 0), colorAt(bgr8, 0, "memory")]).toEqual(["red", "blue"]);
  expect(pixelValues(bgr8, pixel)).toEqual([1, 2, 3]);
  expect(pixelValues(bgr8, pixel, "memory")).toEqual([3, 2, 1]);
  expect(createPixel(bgr8, [1, 2, 3])).toEqual(pixel);
  expect(createPixel(bgr8, Uint8Array.of(3, 2, 1), "memory")).toEqual(pixel);
  expectInvalid(() => colorAt(bgr8, 3), /from 0 to 2/);
  expectInvalid(() => createPixel(bgr8, [1, 2]), /3 values, not 2/);
});

test("one value fills every colour, saturated to each", () => {
  expect(createPixel(rgb565, 40)).toEqual({ red: 31, green: 40, blue: 31 });
});

test("mapColors names each colour and rounds nothing", () => {
  const mapped = mapColors(pixel, (value, color) => (color === "green" ? value : value / 2));
  expect(mapped).toEqual({ red: 0.5, green: 2, blue: 1.5 });
});

test("equalColors pairs colours by name", () => {
  expect(equalColors(pixel, { blue: 3, green: 2, red: 1 })).toBe(true);
  expect(equalColors(pixel, { ...pixel, blue: 4 })).toBe(false);
  expect(equalColors(pixel, { ...pixel, alpha: 0 })).toBe(false);
  expect(equalColors({ gray: Number.NaN }, { gray: Number.NaN })).toBe(true);
});

test("minColor and maxColor", () => {
  expect([minColor(pixel), maxColor(pixel)]).toEqual([1, 3]);
});
