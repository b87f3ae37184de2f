import {
  convertPixel,
  equalPixels,
  rgb8,
  rgb32f,
  rgba8,
  sampleFormat,
  toImage,
  uint8,
  virtualView,
  withAlpha,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { noise, storagesOf } from "../../../../../test/pictures.js";
import { hsl32f, hsv32f, lab, lab32f, linearRgb16, linearRgb32f, xyz32f, ycbcr8 } from "../index.js";

const largestDifference = (a, b) => Math.max(...Array.from(a, (value, at) => Math.abs(value - b[at])));

test.each([
  [hsv32f, [255, 128, 0], [30.118, 1, 1], 1e-3],
  [hsv32f, [102, 51, 153], [270, 2 / 3, 0.6], 1e-6],
  [hsv32f, [0, 0, 0], [0, 0, 0], 0],
  [hsl32f, [102, 51, 153], [270, 0.5, 0.4], 1e-6],
  [hsl32f, [0, 255, 255], [180, 1, 0.5], 1e-6],
  [hsl32f, [255, 255, 255], [0, 0, 1], 0],
  [xyz32f, [255, 255, 255], [0.95047, 1, 1.08883], 1e-6],
  [xyz32f, [255, 0, 0], [0.412456, 0.212673, 0.019334], 1e-6],
  [lab32f, [255, 255, 255], [100, 0, 0], 1e-6],
  [lab32f, [255, 0, 0], [53.2408, 80.0925, 67.2032], 1e-3],
  [lab32f, [0, 255, 0], [87.7347, -86.1827, 83.1793], 1e-3],
  [lab32f, [0, 0, 255], [32.297, 79.1875, -107.8602], 1e-3],
  [sampleFormat(lab, uint8), [255, 255, 255], [255, 128, 128], 0],
  [ycbcr8, [255, 0, 0], [76, 85, 255], 0],
  [ycbcr8, [0, 255, 0], [150, 44, 21], 0],
  [ycbcr8, [90, 90, 90], [90, 128, 128], 0],
  [linearRgb32f, [128, 10, 255], [0.215861, 0.003035, 1], 1e-6],
])("case %#: a colour has its published value", (pixelFormat, [red, green, blue], expected, tolerance) => {
  const values = Object.values(convertPixel({ red, green, blue }, rgb8, pixelFormat));
  expect(largestDifference(values, expected)).toBeLessThanOrEqual(tolerance);
});

const cube = toImage(
  virtualView(rgb8, 52 * 52, 52, (x, y) => ({ red: 5 * (x % 52), green: 5 * Math.floor(x / 52), blue: 5 * y })),
);

test.each([hsv32f, hsl32f, xyz32f, lab32f, linearRgb16, linearRgb32f])(
  "8-bit colours come back from $colorSpace.name",
  (format) => {
    expect(equalPixels(toImage(cube.colorConverted(format)).colorConverted(rgb8), cube)).toBe(true);
  },
);

test("8-bit colours come back from YCbCr within one step", () => {
  const back = toImage(cube.colorConverted(ycbcr8).colorConverted(rgb8));
  expect(back.bytes.filter((value, at) => Math.abs(value - cube.bytes[at]) > 1)).toHaveLength(0);
});

test("Lab agrees with sharp, on every storage", async () => {
  const image = noise(rgb8, 20, 20);
  const theirs = await sharp(image.bytes, { raw: { width: 20, height: 20, channels: 3 } })
    .toColorspace("lab")
    .raw({ depth: "float" })
    .toBuffer();
  const ours = toImage(image.colorConverted(lab32f));
  const floats = (bytes) => new Float32Array(new Uint8Array(bytes).buffer);
  expect(largestDifference(floats(ours.bytes), floats(theirs))).toBeLessThan(0.05);
  for (const view of storagesOf(image)) expect(equalPixels(view.colorConverted(lab32f), ours)).toBe(true);
});

test("hue wraps around, and stays below 360", () => {
  for (const hue of [-120, 240, 600]) {
    expect(convertPixel({ hue, saturation: 1, value: 1 }, hsv32f, rgb8)).toEqual({ red: 0, green: 0, blue: 255 });
  }
  expect(convertPixel({ red: 1, green: 0, blue: 1e-9 }, rgb32f, hsv32f).hue).toBe(0);
});

test("a colour outside sRGB survives in floats", () => {
  const back = convertPixel(convertPixel({ lightness: 50, a: -120, b: 20 }, lab32f, rgb32f), rgb32f, lab32f);
  expect(largestDifference(Object.values(back), [50, -120, 20])).toBeLessThan(1e-3);
});

test("alpha can be added to a space", () => {
  const laba = sampleFormat(withAlpha(lab, "laba"), [...lab32f.channelList, rgb32f.channels.red]);
  const image = noise(rgba8, 8, 8);
  expect(equalPixels(image.colorConverted(laba).colorConverted(rgba8), image)).toBe(true);
});
