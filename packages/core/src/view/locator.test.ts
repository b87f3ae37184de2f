import { expect, test } from "vitest";
import { expectInvalid, grayImage, rowsOf } from "../../test/helpers.js";

const ninePixels = () =>
  grayImage([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);

test("a locator moves in its view's coordinates, and a clone moves on its own", () => {
  const locator = ninePixels().transposed().locator(1, 0);
  const clone = locator.clone().move(1, 1);
  expect([locator.x, locator.y, locator.at()]).toEqual([1, 0, { gray: 4 }]);
  expect([clone.x, clone.y, clone.at()]).toEqual([2, 1, { gray: 8 }]);
  expect(clone.moveTo(0, 2).at()).toEqual({ gray: 3 });
});

test("an offset holds wherever the locator goes", () => {
  const image = ninePixels();
  const locator = image.flippedUpDown().locator();
  const below = locator.offset(0, 1);
  expect(locator.atOffset(below)).toEqual({ gray: 4 });
  locator.move(2, 1).setOffset(below, { gray: 300 });
  expect(rowsOf(image)[0]).toEqual([1, 2, 255]);
});

test("a locator writes past its subimage, and throws past its source", () => {
  const image = ninePixels();
  const locator = image.subimage(1, 1, 1, 1).locator();
  locator.set(-1, -1, { gray: 0 });
  expectInvalid(() => locator.at(2, 0), /reaches/);
  expectInvalid(() => locator.atOffset(locator.offset(0, -2)), /reaches/);
  expectInvalid(() => locator.set(-2, 0, { gray: 0 }), /reaches/);
  expectInvalid(() => locator.at(0.5, 0), /reaches/);
  expect(rowsOf(image).flat()).toEqual([0, 2, 3, 4, 5, 6, 7, 8, 9]);
});
