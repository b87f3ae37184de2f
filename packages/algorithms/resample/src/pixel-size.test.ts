import { createImage, gray8, type Metadata } from "@gil-ts/core";
import { expect, test } from "vitest";
import { resize, resizeOperation, rotate, thumbnail } from "./index.js";

const resized = (width: number, height: number, metadata: Metadata, options: object) =>
  resizeOperation.plan?.({ pixelFormat: gray8, width, height, metadata }, options).header?.metadata;

test.each([
  [{ width: 1728, height: 2290, fit: "fill" }, 204, 204],
  [{ width: 830, height: 1100, fit: "fill" }, 98, 98],
  [{ width: 1728, height: 550, fit: "fill" }, 204, 49],
  [{ width: 432, height: 550, fit: "fill" }, 102, 98],
  [{ width: 500, height: 318, fit: "fill" }, 204, 98],
  [{ width: 500 }, 204, 98],
  [{ width: 500, height: 500, fit: "cover" }, 204, 98],
  [{ width: 500, height: 500, fit: "contain" }, 204, 98],
])("a fax of 204 × 98 dpi resized by %j has %d × %d", (options, x, y) => {
  expect(resized(1728, 1100, { density: { x: 204, y: 98 } }, options)).toEqual({ density: { x, y } });
});

test("a resolution scales with each resize and thumbnail", () => {
  const image = createImage(gray8, 40, 20, { metadata: { resolution: { x: 8, y: 4, unit: "micron" } } });
  expect(resize(image, { width: 10 }).metadata.resolution).toEqual({ x: 2, y: 1, unit: "micron" });
  expect(resize(image, { width: 10, height: 10, fit: "cover" }).metadata.resolution).toMatchObject({ x: 4, y: 2 });
  expect(thumbnail(image, 4).metadata.resolution).toEqual({ x: 2, y: 1, unit: "micron" });
});

test("shrink-on-load does not change the resolution of the result", () => {
  const metadata = { resolution: { x: 8, y: 8 }, reduced: { by: 4, from: { width: 400, height: 200 } } };
  expect(resized(100, 50, metadata, { width: 50 })).toEqual({ resolution: { x: 1, y: 1 } });
});

test("a rotation by other than a right angle keeps the size of square pixels only", () => {
  const turned = (metadata: Metadata) => rotate(createImage(gray8, 4, 4, { metadata }), { degrees: 10 }).metadata;
  const [square, oblong] = [
    { x: 3, y: 3 },
    { x: 3, y: 2 },
  ];
  expect(turned({ density: square, resolution: oblong })).toEqual({ density: square });
  expect(turned({ density: oblong, resolution: square })).toEqual({ resolution: square });
});
