// The matrices follow from the chromaticities of sRGB's primaries and from `WHITE`.
import { defineColorSpace, float32, sampleFormat, type UnitRgb } from "@gil-ts/core";
import { fromLinear, toLinear } from "./linear-rgb.js";

/** D65, for the 2° observer. */
export const WHITE = { x: 0.95047, y: 1, z: 1.08883 } as const;

export function xyzToRgb({ x, y, z }: { x: number; y: number; z: number }): UnitRgb {
  return {
    red: fromLinear(3.240454162114 * x - 1.537138512798 * y - 0.498531409556 * z),
    green: fromLinear(-0.969266030505 * x + 1.876010845447 * y + 0.04155601753 * z),
    blue: fromLinear(0.055643430959 * x - 0.204025913517 * y + 1.057225188223 * z),
  };
}

export function rgbToXyz(color: UnitRgb): { x: number; y: number; z: number } {
  const red = toLinear(color.red);
  const green = toLinear(color.green);
  const blue = toLinear(color.blue);
  return {
    x: 0.41245643909 * red + 0.357576077644 * green + 0.180437483266 * blue,
    y: 0.212672851406 * red + 0.715152155288 * green + 0.072174993307 * blue,
    z: 0.019333895582 * red + 0.119192025881 * green + 0.950304078536 * blue,
  };
}

/** CIE 1931 XYZ, with Y = 1 for white. White's Z is above 1, so it needs a float channel. */
export const xyz = /* @__PURE__ */ defineColorSpace({
  name: "xyz",
  colors: ["x", "y", "z"],
  toRgb: xyzToRgb,
  fromRgb: rgbToXyz,
});

export const xyz32f = /* @__PURE__ */ sampleFormat(xyz, float32);
export type Xyz32f = typeof xyz32f;
