import { expect, test } from "vitest";
import { expectError, expectInvalid, imageOf } from "../../test/helpers.js";
import * as gil from "../index.js";
import * as formats from "./formats.js";

const { rgb, rgb8, bgr8, rgb565, bgr565, packedFormat, bitAlignedFormat, sampleFormat } = gil;

test("each built-in format has the name that it is exported under", () => {
  expect(Object.values(formats).map(({ name }) => name)).toEqual(Object.keys(formats));
});

test("other formats are named after their parts", () => {
  expect(bitAlignedFormat(rgb, [3, 2, 3]).name).toBe("rgb323");
  expect(packedFormat(gil.argb, [2, 10, 10, 10]).name).toBe("argb2_10_10_10");
  expect(sampleFormat(gil.createLayout(gil.cmyk, ["black", "cyan", "magenta", "yellow"]), gil.uint8).name).toBe(
    "kcmy8",
  );
  expect(sampleFormat(gil.gray, gil.scopedChannel(gil.uint16, 0, 4095)).name).toBe("gray<uint16[0,4095]>");
});

test("derived formats are the built-in objects", () => {
  expect(gil.withChannel(bgr565, gil.uint8)).toBe(bgr8);
  expect(gil.withLayout(rgb8, gil.bgr)).toBe(bgr8);
  expect(gil.withLayout(bgr565, rgb)).toBe(rgb565);
  expect(gil.channelFormat(gil.rgba16, "alpha")).toBe(gil.gray16);
  expect(gil.channelFormat(rgb565, "green").channels.gray.max).toBe(63);
});

test("formats are compatible when their colours have the same channels", () => {
  const withRgb8 = [bgr8, packedFormat(rgb, [8, 8, 8]), gil.rgb8s, gil.rgb16, gil.rgba8, rgb565];
  expect(withRgb8.map((other) => gil.compatible(rgb8, other))).toEqual([true, true, false, false, false, false]);
  expect(gil.compatible(packedFormat(rgb, [5, 5, 6]), bitAlignedFormat(gil.bgr, [6, 5, 5]))).toBe(true);
  expect(gil.compatible(packedFormat(rgb, [5, 5, 6]), packedFormat(gil.bgr, [5, 5, 6]))).toBe(false);
});

test("the first channel takes the lowest bits, unless the format asks for the highest", () => {
  const red = (pixelFormat) => [...imageOf(pixelFormat, () => ({ red: 31, green: 0, blue: 0 }), 1, 1).bytes];
  expect(red(rgb565)).toEqual([0x1f, 0]);
  expect(red(bgr565)).toEqual([0, 0xf8]);
  expect(red(packedFormat(rgb, [5, 6, 5], { bitOrder: "highFirst" }))).toEqual([0, 0xf8]);
  expect(red(bitAlignedFormat(rgb, [5, 6, 5], { bitOrder: "highFirst" }))).toEqual([0xf8, 0]);

  const first = (pixelFormat) => imageOf(pixelFormat, () => ({ gray: 1 }), 1, 1).bytes[0];
  expect([gil.gray1, gil.gray2, gil.gray4, bitAlignedFormat(gil.gray, [1])].map(first)).toEqual([0x80, 0x40, 0x10, 1]);
});

test("impossible formats are refused", () => {
  expectInvalid(() => packedFormat(rgb, [5, 6]), /needs 3 channels/);
  expectInvalid(() => packedFormat(rgb, [32, 32, 1]), /up to 64 bits/);
  expectInvalid(() => packedFormat(rgb, [5, 6, 5], { bitOrder: "msb" }), /bitOrder/);
  expectInvalid(() => sampleFormat(gil.grayAlpha, [gil.uint8, gil.uint16]), /one sample type/);
  expectInvalid(() => gil.channelFormat(rgb8, "alpha"), /no colour "alpha"/);
  expectError(() => gil.withLayout(rgb8, gil.argb), "INCOMPATIBLE", /argb.*rgb8/);
});
