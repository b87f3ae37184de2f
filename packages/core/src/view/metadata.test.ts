import { expect, test } from "vitest";
import { asBand, cmyk8, createImage, gray8, rgb8, rgba16, toImage } from "../index.js";

const rest = { density: { x: 72, y: 300 }, orientation: 6, exif: Uint8Array.of(2) };
const metadata = { icc: Uint8Array.of(1), ...rest };
const image = createImage(rgb8, 2, 2, { metadata });

test("metadata follows views and copies", () => {
  const views = [image.subimage(0, 0, 1, 1), image.rotated180(), image.readOnly(), image.clone(), asBand(image)];
  for (const view of [...views, toImage(image), image.colorConverted(rgba16)]) expect(view.metadata).toEqual(metadata);
});

test("a quarter turn swaps the densities", () => {
  expect(image.rotated90ccw().metadata.density).toEqual({ x: 300, y: 72 });
});

test("the profile is dropped when the colour space changes", () => {
  for (const view of [image.colorConverted(gray8), image.colorConverted(cmyk8), image.channel("red")]) {
    expect(view.metadata).toEqual(rest);
  }
});

test("withMetadata replaces all of it, in the new view only", () => {
  expect(image.withMetadata({ orientation: 1 }).metadata).toEqual({ orientation: 1 });
  expect(image.metadata).toEqual(metadata);
});
