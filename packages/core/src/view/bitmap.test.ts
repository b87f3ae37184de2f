import { expect, test } from "vitest";
import { expectInvalid, grayImage } from "../../test/helpers.js";
import { bitmapView, interleavedView, rgb8, rgba8, toBitmap } from "../index.js";

test("a bitmap wraps as a view and back with no copy", () => {
  const data = new Uint8ClampedArray(8);
  const view = bitmapView({ width: 1, height: 2, data });
  view.set(0, 0, { red: 1, green: 2, blue: 3, alpha: 4 });
  toBitmap(view.subimage(0, 1, 1, 1)).data.fill(9);
  expect([...data]).toEqual([1, 2, 3, 4, 9, 9, 9, 9]);
});

test("other formats and layouts are copied into rgba8", () => {
  const data = Uint8ClampedArray.of(2, 2, 2, 255, 1, 1, 1, 255);
  expect(toBitmap(grayImage([[1, 2]]).flippedLeftRight())).toEqual({ width: 2, height: 1, data });
});

test("shared memory is copied, since ImageData refuses it", () => {
  const { data } = toBitmap(interleavedView(rgba8, 1, 1, new Uint8Array(new SharedArrayBuffer(4)).fill(7)));
  expect(data.buffer).toBeInstanceOf(ArrayBuffer);
  expect([...data]).toEqual([7, 7, 7, 7]);
});

test("a bitmap's length must fit its pixel format", () => {
  const bitmap = (...bytes) => ({ width: 1, height: 1, data: Uint8Array.from(bytes) });
  expect(bitmapView(bitmap(1, 2, 3), rgb8).at(0, 0)).toEqual({ red: 1, green: 2, blue: 3 });
  expectInvalid(() => bitmapView(bitmap(1, 2, 3)), /need 4 bytes/);
  expectInvalid(() => bitmapView(bitmap(1, 2, 3, 4), rgb8), /Name the bitmap's pixel format/);
});
