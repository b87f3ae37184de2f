import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectError, expectInvalid, imageOf, LOOPS } from "../../test/helpers.js";
import * as gil from "../index.js";

const { gray8, grayAlpha8, rgb8, rgba8, cmyk8, cmyka8, sampleFormat, uint8 } = gil;

const cmy = gil.defineColorSpace({
  name: "cmy",
  colors: ["c", "m", "y"],
  toRgb: ({ c, m, y }) => ({ red: 1 - c, green: 1 - m, blue: 1 - y }),
  fromRgb: ({ red, green, blue }) => ({ c: 1 - red, m: 1 - green, y: 1 - blue }),
});
const cmy8 = sampleFormat(cmy, uint8);
const cmya8 = sampleFormat(gil.withAlpha(cmy, "cmya"), uint8);
const inks8 = sampleFormat(gil.deviceN(2), uint8);

describe.each(LOOPS)("in a %s loop", (_, side) => {
  function convert(values, from, to, converter) {
    const pixel = gil.createPixel(from, values);
    const source = imageOf(from, () => pixel, side, side);
    const target = gil.createImage(to, side, side);
    gil.copyAndConvertPixels(source, target, converter);
    expect(source.colorConverted(to, converter).at(1, 1)).toEqual(target.at(1, 1));
    expect(gil.convertPixel(pixel, from, to, converter)).toEqual(target.at(1, 1));
    return gil.pixelValues(to, target.at(1, 1));
  }

  test("gray is 0.30 R + 0.59 G + 0.11 B, and white stays white", () => {
    expect(convert([100, 0, 0], rgb8, gray8)).toEqual([30]);
    expect(convert([0, 100, 0], rgb8, gray8)).toEqual([59]);
    expect(convert([0, 0, 100], gil.bgr8, gray8)).toEqual([11]);
    expect(convert([31, 63, 31], gil.rgb565, gil.gray64f)).toEqual([1]);
  });

  test("black ink is the inverse of gray", () => {
    expect(convert([255], gray8, cmyk8)).toEqual([0, 0, 0, 0]);
    expect(convert([0], gray8, cmyk8)).toEqual([0, 0, 0, 255]);
    expect(convert([55 * 257], gil.gray16, cmyk8)).toEqual([0, 0, 0, 200]);
    expect(convert([0.2], gil.gray32f, cmyk8)).toEqual([0, 0, 0, 204]);
  });

  test("dropping alpha multiplies by it", () => {
    expect(convert([200, 100, 50, 51], rgba8, rgb8)).toEqual([40, 20, 10]);
    expect(convert([200, 51], grayAlpha8, gray8)).toEqual([40]);
    expect(convert([127, 0, 5, -128], gil.rgba8s, gil.rgb8s)).toEqual([-128, -128, -128]);
    expect(convert([9, 8, 7, 6, 255], cmyka8, cmyk8)).toEqual([9, 8, 7, 6]);
    expect(convert([9, 8, 7, 5, 51], cmyka8, cmyk8)).toEqual([9, 8, 7, 205]);
  });

  test("alpha on both sides passes through and leaves the colours alone", () => {
    expect(convert([100, 0, 0, 0], rgba8, grayAlpha8)).toEqual([30, 0]);
    expect(convert([1, 2], grayAlpha8, gil.argb16)).toEqual([257, 257, 257, 514]);
    expect(convert([255, 0, 0, 7], rgba8, cmyka8)).toEqual([0, 255, 255, 0, 7]);
  });

  test("new alpha is opaque", () => {
    expect(convert([1, 2, 3], rgb8, rgba8)).toEqual([1, 2, 3, 255]);
    expect(convert([1], gil.gray1, gil.grayAlpha32f)).toEqual([1, 1]);
  });

  test("a user-defined space converts through RGB", () => {
    expect(convert([255, 55, 0], rgb8, cmy8)).toEqual([0, 200, 255]);
    expect(convert([155, 255, 255], cmy8, gray8)).toEqual([30]);
    expect(convert([0, 255, 255], cmy8, cmyk8)).toEqual([0, 255, 255, 0]);
    expect(convert([0, 55, 255, 9], cmya8, rgba8)).toEqual([255, 200, 0, 9]);
    expect(convert([0, 55, 255, 51], cmya8, cmy8)).toEqual([204, 215, 255]);
  });

  test("a space is not taken for another with the same name", () => {
    const namesake = (name) =>
      sampleFormat(
        gil.defineColorSpace({
          name,
          colors: ["dark"],
          toRgb: ({ dark }) => ({ red: 1 - dark, green: 1 - dark, blue: 1 - dark }),
          fromRgb: ({ green }) => ({ dark: 1 - green }),
        }),
        uint8,
      );
    expect(convert([55], namesake("gray"), gray8)).toEqual([200]);
    expect(convert([55], namesake("rgb"), rgb8)).toEqual([200, 200, 200]);
    expect(convert([1, 2, 3], cmy8, namesake("cmy"))).toEqual([2]);
  });

  test("deviceN changes its channels, but needs a converter to leave its space", () => {
    expect(convert([1, 255], inks8, sampleFormat(gil.deviceN(2), gil.uint16))).toEqual([257, 65535]);
    expectError(() => convert([1, 2], inks8, rgb8), "INCOMPATIBLE", /device2_8 to rgb8.*device2 has no.*converter/);
    expectError(() => convert([1], gray8, inks8), "INCOMPATIBLE", /device2 has no/);
    expect(convert([1, 2], inks8, gray8, ({ color0, color1 }) => ({ gray: color0 + color1 }))).toEqual([3]);
  });

  test("a converter's result is rounded and saturated, even into the same format", () => {
    const converter = ({ red, green }) => ({ red: red * 2, green: green / 2, blue: -1 });
    expect(convert([200, 5, 9], rgb8, rgb8, converter)).toEqual([255, 2, 0]);
  });
});

test.each([gil.rgb16, gil.rgb32f, rgba8, gil.argb8])("$name converts to cmyk8 with one rounding", (from) => {
  const fraction = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);
  const { max } = from.channels.red;
  const property = fc.property(fc.tuple(...from.channelList.map(() => fraction)), (fractions) => {
    const pixel = gil.createPixel(
      from,
      fractions.map((value) => value * max),
    );
    const { red, green, blue, alpha = max } = pixel;
    const inks = [red, green, blue].map((value) => 1 - (value / max) * (alpha / max));
    const black = Math.min(...inks);
    const expected = [...inks.map((ink) => (black === 1 ? 0 : (ink - black) / (1 - black))), black];
    const actual = gil.pixelValues(cmyk8, gil.convertPixel(pixel, from, cmyk8));
    expect(Math.max(...actual.map((value, index) => Math.abs(value - 255 * expected[index])))).toBeLessThan(0.500001);
  });
  fc.assert(property);
});

test("converting to a view's own format returns that view", () => {
  const image = gil.createImage(rgb8, 1, 1);
  expect(image.colorConverted(rgb8)).toBe(image);
});

test("impossible colour spaces and layouts are refused", () => {
  for (const colors of [[], ["a", "a"], [""], ["__proto__"], "rgb"]) {
    expectInvalid(() => gil.defineColorSpace({ name: "bad", colors }), /different names/);
  }
  expectInvalid(() => gil.defineColorSpace({ name: "", colors: ["a"] }), /needs a name/);
  expectInvalid(() => gil.defineColorSpace({ name: "bad", colors: ["a"], toRgb: 1 }), /toRgb/);
  expectInvalid(() => gil.withAlpha(gil.rgba, "rgbaa"), /different names/);
  expectInvalid(() => gil.deviceN(0), /number of colours/);
  expectInvalid(() => gil.createLayout(gil.rgb, ["red", "red", "blue"]), /each of red, green, blue once/);
});

test.each(["gray1", "gray2", "gray4", "gray8", "gray8s", "gray16", "gray16s"])(
  "every value of %s changes depth as convertChannel does",
  (name) => {
    const from = gil[name].channels.gray;
    const values = Array.from({ length: from.max - from.min + 1 }, (_, at) => from.min + at);
    const ramp = gil.toImage(gil.virtualView(gil[name], values.length, 8, (x) => ({ gray: values[x] })));
    for (const to of [gil.gray1, gil.gray4, gil.gray8, gil.gray8s, gil.gray16s, gil.rgb565]) {
      const last = to.colorSpace.colors.at(-1);
      const converted = gil.toImage(ramp.colorConverted(to));
      const wrong = values.filter(
        (value, x) => converted.at(x, 0)[last] !== gil.convertChannel(value, from, to.channels[last]),
      );
      expect(wrong, to.name).toEqual([]);
    }
  },
);
