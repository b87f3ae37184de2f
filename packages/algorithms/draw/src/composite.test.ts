import {
  cmyk8,
  cmyka8,
  createImage,
  deviceN,
  equalPixels,
  gray8,
  grayAlpha8,
  grayAlpha8s,
  rgb8,
  rgb16,
  rgb565,
  rgba8,
  rgba32f,
  sampleFormat,
  toImage,
  uint8,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { composite } from "./composite.js";

const solid = (pixelFormat, ...values) =>
  createImage(pixelFormat, 5, 5, {
    fill: Object.fromEntries(pixelFormat.colorSpace.colors.map((color, at) => [color, values[at]])),
  });

test.each([
  [solid(rgba32f, 1, 0, 0, 0.5), solid(rgba32f, 0, 0, 3, 0.5), 1, [Math.fround(1 / 3), 0, 2, 0.75]],
  [solid(rgba32f, Number.NaN, 0, 0, 0), solid(rgba32f, 1, 1, 0, 0.5), 1, [1, 1, 0, 0.5]],
  [solid(rgba8, 1, 2, 3, 0), solid(rgba8, 9, 9, 9, 0), 1, [1, 2, 3, 0]],
  [solid(rgb8, 100, 100, 100), solid(rgb8, 200, 0, 100), 0.25, [125, 75, 100]],
  [solid(rgb16, 0, 0, 5), solid(rgba8, 255, 0, 0, 51), 1, [13107, 0, 4]],
  [solid(rgb565, 0, 0, 30), solid(grayAlpha8, 255, 51), 1, [6, 13, 30]],
  [solid(grayAlpha8s, -128, 127), solid(grayAlpha8, 255, 51), 1, [-77, 127]],
  [solid(cmyk8, 50, 50, 50, 0), solid(cmyka8, 100, 0, 50, 255, 51), 1, [60, 40, 50, 51]],
])("case %#: the overlay goes over the view", (view, overlay, opacity, expected) => {
  expect(Object.values(composite(view, overlay, { opacity }).at(4, 4))).toEqual(expected);
});

test("the overlay is clipped", () => {
  const view = createImage(gray8, 3, 2);
  const overlay = grayImage([
    [1, 2],
    [3, 4],
  ]);
  expect(rowsOf(composite(view, overlay, { x: 2, y: -1 }))).toEqual([
    [0, 0, 3],
    [0, 0, 0],
  ]);
  expect(equalPixels(composite(view, overlay, { x: -2 }), view)).toBe(true);
  expect(composite(createImage(gray8, 0, 0), overlay).width).toBe(0);
});

test("a view can be laid over itself in place", () => {
  const image = grayImage([[0], [100], [200]]);
  composite(image, image, { y: 1, opacity: 0.5, into: image });
  expect(rowsOf(image)).toEqual([[0], [50], [150]]);
});

test.each([rgb8, rgba8])("agrees with sharp within one step on $name, on every storage", async (pixelFormat) => {
  const [image, overlay] = [noise(pixelFormat, 4200, 3), noise(rgba8, 4150, 2, 7)];
  const rawOf = ({ width, height }, channels) => ({ width, height, channels });
  const theirs = await sharp(image.bytes, { raw: rawOf(image, pixelFormat.channelList.length) })
    .composite([{ input: Buffer.from(overlay.bytes), raw: rawOf(overlay, 4), left: 5, top: 1 }])
    .raw()
    .toBuffer();
  const result = composite(image, overlay, { x: 5, y: 1 });
  const ours = toImage(result.colorConverted(rgba8)).bytes;
  // sharp makes invisible pixels black.
  expect(ours.filter((value, at) => ours[at | 3] > 0 && Math.abs(value - theirs[at]) > 1)).toHaveLength(0);
  const overlays = storagesOf(overlay);
  for (const [index, view] of storagesOf(image).entries()) {
    expect(equalPixels(composite(view, overlays[index], { x: 5, y: 1 }), result)).toBe(true);
  }
});

test.each([
  [undefined, {}, "INVALID_ARGUMENT"],
  [solid(gray8, 1), { opacity: 2 }, "INVALID_ARGUMENT"],
  [solid(gray8, 1), { x: 0.5 }, "INVALID_ARGUMENT"],
  [solid(sampleFormat(deviceN(1), uint8), 1), {}, "INCOMPATIBLE"],
])("case %#: bad arguments are refused", (overlay, options, code) => {
  expect(() => composite(solid(gray8, 0), overlay, options)).toThrow(expect.objectContaining({ code }));
});
