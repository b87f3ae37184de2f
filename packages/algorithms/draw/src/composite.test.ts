import {
  cmyk8,
  cmyka8,
  createImage,
  deviceN,
  equalPixels,
  gray1,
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
  virtualView,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { composite, compositeOperation } from "./composite.js";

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
  [{ subimage() {} }, {}, "INVALID_ARGUMENT"],
  [solid(gray8, 1), { blend: "hue" }, "INVALID_ARGUMENT"],
  [solid(gray8, 1), { x: 0.5 }, "INVALID_ARGUMENT"],
  [solid(sampleFormat(deviceN(1), uint8), 1), {}, "INCOMPATIBLE"],
])("case %#: bad arguments are refused", (overlay, options, code) => {
  expect(() => composite(solid(gray8, 0), overlay, options)).toThrow(expect.objectContaining({ code }));
});

test.each([
  [{ position: "center" }, 1, 0],
  [{ position: "bottom-right" }, 3, 1],
  [{ position: "bottom-right", x: -1, y: -1 }, 2, 0],
  [{ position: "bottom", x: 1 }, 2, 1],
])("%j puts the overlay at (%i, %i)", (options, x, y) => {
  const rows = rowsOf(composite(createImage(gray8, 4, 2), grayImage([[9]]), options));
  expect(rows.flat().indexOf(9)).toBe(4 * y + x);
});

test("the place of an overlay larger than the view is rounded down too", () => {
  const result = composite(createImage(gray8, 2, 1), grayImage([[1, 2, 3]]), { position: "center" });
  expect(rowsOf(result)).toEqual([[2, 3]]);
});

test("tile repeats the overlay in all directions, even one that is part of the target", () => {
  const image = grayImage([
    [1, 2, 0, 0, 0],
    [3, 4, 0, 0, 0],
    [0, 0, 0, 0, 0],
  ]);
  composite(image, image.subimage(0, 0, 2, 2), { x: 3, y: -7, tile: true, into: image });
  expect(rowsOf(image)).toEqual([
    [4, 3, 4, 3, 4],
    [2, 1, 2, 1, 2],
    [4, 3, 4, 3, 4],
  ]);
  expect(equalPixels(composite(image, createImage(gray8, 0, 3), { tile: true }), image)).toBe(true);
});

test.each([
  [1, 1, 700, 200],
  [7, 3, 700, 200],
  [900, 150, 700, 200],
  [7, 3, 70000, 2],
])("a %i×%i tile on %i×%i pixels is the overlay that it stands for", (across, down, width, height) => {
  const [image, tile] = [noise(rgb8, width, height), noise(rgba8, across, down, 7)];
  const whole = virtualView(rgba8, width, height, (x, y) => tile.at((x + 5) % across, (y + 2) % down));
  expect(equalPixels(composite(image, tile, { x: -5, y: -2, tile: true }), composite(image, whole))).toBe(true);
});

test.each([{ position: "bottom", y: -2 }, { y: 4, tile: true, blend: "screen" }, { y: -3 }])(
  "bands with a reused target give the whole picture's result for %j",
  (options) => {
    const [image, overlay] = [noise(rgb8, 11, 12), noise(rgba8, 4, 5, 7)];
    const expected = composite(image, overlay, options);
    const { fill } = compositeOperation.plan(image, { overlay, ...options });
    const band = createImage(rgb8, 11, 3);
    for (let top = 0; top < 12; top += 3) {
      fill(image.subimage(0, top, 11, 3), band, top);
      expect(equalPixels(band, expected.subimage(0, top, 11, 3))).toBe(true);
    }
  },
);

test.each([
  [gray8, rgba8, rgb8],
  [grayAlpha8, rgb8, rgba8],
  [gray1, rgb8, rgb8],
  [gray1, grayAlpha8, gray8],
  [gray1, gray1, gray1],
  [cmyk8, rgba8, cmyk8],
])("case %#: the step prefers a format that holds the overlay", (own, over, expected) => {
  const preferredTo = (pixelFormat) =>
    compositeOperation.plan({ pixelFormat, width: 2, height: 2 }, { overlay: createImage(over, 1, 1) }).prefers.id;
  expect([preferredTo(own), preferredTo(expected)]).toEqual([expected.id, expected.id]);
});
