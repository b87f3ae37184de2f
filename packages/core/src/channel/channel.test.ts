import { describe, expect, test } from "vitest";
import { expectInvalid, imageOf, LOOPS } from "../../test/helpers.js";
import * as gil from "../index.js";

const { convertChannel, packedChannel, scopedChannel, uint8, uint16, uint32, int8, int16, int32, float32 } = gil;
const video = scopedChannel(uint8, 16, 235);
const celsius = gil.defineChannel({ name: "celsius", sampleType: "int16", min: -40, max: 60 });
const degrees = scopedChannel(float32, -180, 180);

test("every channel converts to every other, minimum to minimum and maximum to maximum", () => {
  const packed = [1, 3, 5, 6, 12, 31, 32].map(packedChannel);
  const all = [uint8, uint16, uint32, int8, int16, int32, float32, gil.float64, video, celsius, degrees, ...packed];
  const ends = (from, to) => [convertChannel(from.min, from, to), convertChannel(from.max, from, to)];
  for (const to of all) expect(all.map((from) => ends(from, to))).toEqual(all.map(() => [to.min, to.max]));
});

test.each([3, 5, 6])("%i-bit values widen to the nearest value", (bits) => {
  const from = packedChannel(bits);
  for (const to of [uint8, uint16, uint32, int8, int16, int32]) {
    const values = Array.from({ length: 2 ** bits }, (_, value) => value);
    const expected = values.map((value) => to.min + Math.round((value * (to.max - to.min)) / from.max));
    expect(values.map((value) => convertChannel(value, from, to))).toEqual(expected);
  }
});

test("floats convert to 32-bit integers without drift", () => {
  const values = [0.25, 0.75, 1 - 2 ** -24];
  expect(values.map((value) => convertChannel(value, float32, uint32))).toEqual([
    2 ** 30,
    3 * 2 ** 30 - 1,
    2 ** 32 - 257,
  ]);
  expect(values.map((value) => convertChannel(value, float32, int32))).toEqual([
    -(2 ** 30),
    2 ** 30 - 1,
    2 ** 31 - 257,
  ]);
});

test("scoped and user-defined channels work in their own range", () => {
  expect(convertChannel(10, celsius, float32)).toBe(0.5);
  expect(convertChannel(0.75, float32, degrees)).toBe(90);
  expect(convertChannel(89, video, uint8)).toBe(85);
  expect(gil.invertChannel(17, video)).toBe(234);
  expect(gil.invertChannel(-128, int8)).toBe(127);
  expect(gil.multiplyChannels(10, 10, celsius)).toBe(-15);
  expect(gil.multiplyChannels(uint32.max, 12345, uint32)).toBe(12345);
});

describe.each(LOOPS)("storing in a %s loop", (_, side) => {
  const stored = (channel, values) =>
    values.map((gray) => imageOf(gil.sampleFormat(gil.gray, channel), () => ({ gray }), side, side).at(1, 1).gray);

  test.each([uint8, uint16, uint32, int8, int16, int32, packedChannel(3)])("$name rounds and saturates", (channel) => {
    const { min, max } = channel;
    expect(stored(channel, [0.49, 0.5, 0.51, 1.5, 2.5, -0.2, Number.NaN])).toEqual([0, 0, 1, 2, 2, 0, 0]);
    expect(stored(channel, [max - 0.4, max + 1, Infinity])).toEqual([max, max, max]);
    expect(stored(channel, [min + 0.4, min - 1, -Infinity])).toEqual([min, min, min]);
  });

  test("negative ties go to even", () => {
    expect(stored(int8, [-0.5, -1.5, -2.5])).toEqual([0, -2, -2]);
  });

  test("a scoped channel saturates at its own bounds", () => {
    expect(stored(video, [0, 255, Number.NaN])).toEqual([16, 235, 16]);
  });

  test("floats keep values outside their range", () => {
    expect(stored(float32, [-2, 7, 0.1, Number.NaN])).toEqual([-2, 7, Math.fround(0.1), Number.NaN]);
    expect(stored(gil.float64, [0.1])).toEqual([0.1]);
  });
});

test("impossible channels are refused", () => {
  for (const bits of [0, 33, 1.5]) expectInvalid(() => packedChannel(bits), /from 1 to 32/);
  expectInvalid(() => scopedChannel(uint8, 0, 256), /from 0 to 255/);
  expectInvalid(() => scopedChannel(uint8, 5, 5), /min below max/);
  expectInvalid(() => scopedChannel(float32, 0, Infinity), /finite/);
  expectInvalid(() => gil.defineChannel({ name: "half", sampleType: "float16", min: 0, max: 1 }), /sampleType/);
});
