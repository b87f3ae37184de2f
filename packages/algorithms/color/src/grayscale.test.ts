import {
  bgra8,
  cmyk8,
  cmyka16,
  createImage,
  createPixel,
  deviceN,
  equalPixels,
  gray1,
  gray8,
  gray16,
  gray32f,
  grayAlpha8,
  rgb8,
  rgb16,
  rgb565,
  rgba8,
  rgba16,
  sampleFormat,
  uint8,
} from "@gil-ts/core";
import { expect, test } from "vitest";
import { noise, storagesOf } from "../../../../test/pictures.js";
import { grayscale, grayscaleOperation, hsv32f } from "./index.js";

test.each([
  [rgb16, [1000, 100, 10000], gray16, [1459]],
  [bgra8, [200, 100, 0, 9], grayAlpha8, [119, 9]],
  [rgb565, [0, 63, 0], gray8, [150]],
  [cmyk8, [255, 255, 0, 0], gray8, [28]],
  [hsv32f, [0, 1, 1], gray32f, [0.3]],
  [gray1, [1], gray1, [1]],
])("case %#: the result is the luminosity at the same depth", (own, values, pixelFormat, expected) => {
  const result = grayscale(createImage(own, 2, 2, { fill: createPixel(own, values) }));
  expect([result.pixelFormat.id, result.at(1, 1)]).toEqual([pixelFormat.id, createPixel(pixelFormat, expected)]);
});

test.each([rgb8, rgba8, cmyk8])("every storage and size of $name gives one result", (pixelFormat) => {
  const image = noise(pixelFormat, 120, 90);
  const expected = grayscale(image);
  for (const view of storagesOf(image)) expect(equalPixels(grayscale(view), expected)).toBe(true);
  for (let x = 0; x < 120; x++)
    expect(equalPixels(grayscale(image.subimage(x, 0, 1, 9)), expected.subimage(x, 0, 1, 9))).toBe(true);
});

test("only a gray picture keeps its profile, and only that of CMYK is asked to be applied first", () => {
  const [icc, density] = [Uint8Array.of(1), { x: 72, y: 72 }];
  const planOf = (pixelFormat, metadata) => grayscaleOperation.plan({ pixelFormat, width: 2, height: 2, metadata });
  expect(planOf(rgb8, { icc, density }).header.metadata).toEqual({ density });
  expect(planOf(gray8, { icc })).toMatchObject({ needs: "view", header: { metadata: { icc } } });
  expect(planOf(cmyka16, { icc }).prefers.id).toBe(rgba16.id);
  expect([planOf(cmyka16, {}).prefers, planOf(rgba16, { icc }).prefers]).toEqual([undefined, undefined]);
});

test("colours with no relation to RGB are refused", () => {
  const inks = sampleFormat(deviceN(3), uint8);
  expect([inks, cmyk8].map(grayscaleOperation.accepts)).toEqual([false, true]);
  expect(() => grayscale(createImage(inks, 1, 1))).toThrow(expect.objectContaining({ code: "INCOMPATIBLE" }));
});
