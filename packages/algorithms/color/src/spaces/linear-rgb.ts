// sRGB's transfer function (IEC 61966-2-1), mirrored below zero so that colours outside the gamut survive.
import { defineColorSpace, float32, sampleFormat, uint16 } from "@gil-ts/core";

export function toLinear(value: number): number {
  const size = Math.abs(value);
  return size <= 0.04045 ? value / 12.92 : Math.sign(value) * ((size + 0.055) / 1.055) ** 2.4;
}

export function fromLinear(light: number): number {
  const size = Math.abs(light);
  return size <= 0.0031308 ? light * 12.92 : Math.sign(light) * (1.055 * size ** (1 / 2.4) - 0.055);
}

/** sRGB's primaries, with values in proportion to light. */
export const linearRgb = /* @__PURE__ */ defineColorSpace({
  name: "linearRgb",
  colors: ["red", "green", "blue"],
  toRgb: ({ red, green, blue }) => ({ red: fromLinear(red), green: fromLinear(green), blue: fromLinear(blue) }),
  fromRgb: ({ red, green, blue }) => ({ red: toLinear(red), green: toLinear(green), blue: toLinear(blue) }),
});

export const linearRgb16 = /* @__PURE__ */ sampleFormat(linearRgb, uint16);
export type LinearRgb16 = typeof linearRgb16;
export const linearRgb32f = /* @__PURE__ */ sampleFormat(linearRgb, float32);
export type LinearRgb32f = typeof linearRgb32f;
