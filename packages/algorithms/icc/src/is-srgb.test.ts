import { expect, test } from "vitest";
import { powerCurve, profileOf, rgbProfile, sharpProfile, srgbToLight, tableCurve } from "../test/profiles.js";
import { isSrgb } from "./is-srgb.js";

const srgb = await sharpProfile("srgb");
const table = tableCurve(1024, srgbToLight);

test.each([
  ["no profile", undefined, true],
  ["sRGB with a formula", srgb, true],
  ["sRGB with a table", rgbProfile(table), true],
  ["sRGB with a short table", rgbProfile(tableCurve(26, srgbToLight)), true],
  ["gray with sRGB's curve", profileOf("GRAY", { kTRC: table }), true],
  ["Display P3", await sharpProfile("p3"), false],
  ["CMYK", await sharpProfile("cmyk"), false],
  ["a power of 2.2", rgbProfile(powerCurve(2.2)), false],
  ["one other curve", rgbProfile(table, { bTRC: tableCurve(1024, (value) => value ** 2.2) }), false],
  ["a lookup table besides", rgbProfile(table, { A2B0: table }), false],
  ["a curve longer than its tag", rgbProfile(table.subarray(0, 100)), false],
  ["half a profile", srgb.subarray(0, 300), false],
  ["no bytes", new Uint8Array(), false],
])("%s", (_, icc, expected) => {
  expect(isSrgb(icc)).toBe(expected);
});
