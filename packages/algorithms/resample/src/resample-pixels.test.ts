import * as gil from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, picture, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { resamplePixels, rotate } from "./index.js";

const SAMPLERS = ["nearest", "bilinear", "bicubic"];

test.each(SAMPLERS)("%s leaves pixels as they are under a shift by whole pixels", (sampler) => {
  for (const pixelFormat of [gil.rgb8, gil.gray4, gil.bgr565, gil.cmyk16, gil.gray32f, gil.gray8s]) {
    const image = noise(pixelFormat, 9, 7);
    const moved = resamplePixels(image, { matrix: [1, 0, 0, 1, 2, -1], sampler });
    expect(gil.equalPixels(moved.subimage(2, 0, 7, 6), image.subimage(0, 1, 7, 6))).toBe(true);
    expect(moved.at(0, 0)).toEqual(gil.convertPixel({ gray: 255 }, gil.gray8, pixelFormat));
  }
});

test("samplers give the values of their definitions", () => {
  const at = (x, sampler) =>
    rowsOf(resamplePixels(grayImage([[0, 0, 128, 0, 0]]), { map: () => ({ x, y: 0 }), width: 1, sampler }))[0][0];
  expect(SAMPLERS.map((sampler) => at(2.25, sampler))).toEqual([128, 96, 111]);
  expect(at(NaN, "bilinear")).toBe(255);
});

test("a sampler of your own gets the source's coordinates, and into may be the source", () => {
  const image = grayImage([[1, 2, 3]]);
  resamplePixels(image, {
    matrix: [1, 0, 0, 1, 1, 0],
    into: image,
    background: { gray: 9 },
    sampler: (source, x, y) => (x < 0 ? undefined : source.at(x, y + 0)),
  });
  expect(rowsOf(image)).toEqual([[9, 1, 2]]);
});

test("rotation is exact at right angles, and nearly so beside them", () => {
  const image = noise(gil.rgb8, 8, 6);
  for (const degrees of [90, -270, 450, 90.00001])
    expect(gil.equalPixels(rotate(image, { degrees }), image.rotated90cw())).toBe(true);
  expect(rotate(gil.createImage(gil.rgb8, 0, 0), { degrees: 30 }).width).toBe(0);
});

test("rotation by 30° is close to sharp's", async () => {
  const image = picture(gil.rgb8, 200, 120);
  const { data, info } = await sharp(image.bytes, { raw: { width: 200, height: 120, channels: 3 } })
    .rotate(30)
    .raw()
    .toBuffer({ resolveWithObject: true });
  const ours = rotate(image, { degrees: 30 });
  expect([ours.width, ours.height]).toEqual([info.width, info.height]);
  const [a, b] = [ours, gil.interleavedView(gil.rgb8, info.width, info.height, data)].map(
    (view) => gil.toImage(view.subimage(80, 70, 70, 60)).bytes,
  );
  // sharp turns the picture to within half a pixel of the same place.
  expect(a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length).toBeLessThan(2.5);
});

test.each(SAMPLERS)("with %s, hidden black stays hidden and the storage does not matter", (sampler) => {
  const square = gil.toImage(
    gil.virtualView(gil.rgba8, 20, 20, (x, y) => gil.createPixel(gil.rgba8, x > 5 && y < 12 ? 255 : 0)),
  );
  const expected = rotate(square, { degrees: 20, sampler });
  expect(new Set([...expected.pixels()].filter(({ alpha }) => alpha > 0).map(({ red }) => red))).toEqual(
    new Set([255]),
  );
  for (const view of storagesOf(square))
    expect(gil.equalPixels(rotate(view, { degrees: 20, sampler }), expected)).toBe(true);
});

test.each([
  [{ matrix: [1, 2, 2, 4, 0, 0] }, "singular"],
  [{ matrix: [0, 0, 0, 0, 0, 0] }, "singular"],
  [{ matrix: [1, 0, 0, NaN, 0, 0] }, "finite"],
  [{}, "matrix or a map"],
  [{ map: () => [0, 0] }, "must return"],
  [{ matrix: [1, 0, 0, 1, 0, 0], width: 1e6, height: 1e6 }, "too large"],
])("%j is refused", (options, cause) => {
  expect(() => resamplePixels(grayImage([[1]]), options)).toThrow(cause);
});
