import { createImage, gray, gray8, sampleFormat, uint8, type View, withExtra } from "@gil-ts/core";
import { expect, test } from "vitest";
import { addMargins, composite, drawRectangle } from "./index.js";

const valuesOf = (view: View) => Array.from(view.pixels(), (pixel) => Object.values(pixel));
const bands = sampleFormat(withExtra(gray, ["infrared"]), uint8);

test("margins are nodata, and a background gives only the colours a value", () => {
  const image = createImage(bands, 1, 1, { fill: { gray: 1, infrared: 2 }, metadata: { nodata: 9 } });
  expect(addMargins(image, { left: 1 }).at(0, 0)).toEqual({ gray: 9, infrared: 9 });
  expect(addMargins(image, { left: 1, background: "white" }).at(0, 0)).toEqual({ gray: 255, infrared: 9 });
  expect(addMargins(image.withMetadata({}), { left: 1 }).at(0, 0)).toEqual({ gray: 255, infrared: 0 });
});

test("the holes of a picture stay, and those of an overlay are transparent", () => {
  const picture = createImage(gray8, 3, 1, { fill: { gray: 50 }, metadata: { nodata: 0 } });
  const overlay = createImage(gray8, 3, 1, { fill: { gray: 80 }, metadata: { nodata: 255 } });
  picture.set(0, 0, { gray: 0 });
  overlay.set(1, 0, { gray: 255 });
  expect(valuesOf(composite(picture, overlay))).toEqual([[0], [50], [80]]);
});

test.each([
  ["white", 255],
  ["#ffffff33", 51],
])("a shape in %s leaves extra channels as they are", (color, value) => {
  const image = createImage(bands, 20, 1, { fill: { gray: 0, infrared: 2 } });
  drawRectangle(image, { x: 0, y: 0, width: 20, height: 1, color });
  expect(valuesOf(image)).toEqual(Array(20).fill([value, 2]));
});
