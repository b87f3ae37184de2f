import { defineColorSpace, float32, sampleFormat, scopedChannel } from "@gil-ts/core";
import { rgbToXyz, WHITE, xyzToRgb } from "./xyz.js";

// The ranges of the ICC's encoding, so that a format with integer channels holds the usual numbers.
const MAX_LIGHTNESS = 100;
const MIN_AXIS = -128;
const MAX_AXIS = 127;
const AXIS_RANGE = MAX_AXIS - MIN_AXIS;

// CIE 15: a cube root, with a straight part below the knee.
const KNEE = 6 / 29;
const SLOPE = 841 / 108;
const FOOT = 4 / 29;
const compressed = (ratio: number) => (ratio > KNEE * KNEE * KNEE ? Math.cbrt(ratio) : ratio * SLOPE + FOOT);
const expanded = (root: number) => (root > KNEE ? root * root * root : (root - FOOT) / SLOPE);

/** CIE 1976 L*a*b*, relative to D65. */
export const lab = /* @__PURE__ */ defineColorSpace({
  name: "lab",
  colors: ["lightness", "a", "b"],
  toRgb: ({ lightness, a, b }) => {
    const root = (lightness * MAX_LIGHTNESS + 16) / 116;
    return xyzToRgb({
      x: WHITE.x * expanded(root + (MIN_AXIS + a * AXIS_RANGE) / 500),
      y: expanded(root),
      z: WHITE.z * expanded(root - (MIN_AXIS + b * AXIS_RANGE) / 200),
    });
  },
  fromRgb: (color) => {
    const { x, y, z } = rgbToXyz(color);
    const root = compressed(y);
    return {
      lightness: (116 * root - 16) / MAX_LIGHTNESS,
      a: (500 * (compressed(x / WHITE.x) - root) - MIN_AXIS) / AXIS_RANGE,
      b: (200 * (root - compressed(z / WHITE.z)) - MIN_AXIS) / AXIS_RANGE,
    };
  },
});

const lightness = /* @__PURE__ */ scopedChannel(float32, 0, MAX_LIGHTNESS);
const axis = /* @__PURE__ */ scopedChannel(float32, MIN_AXIS, MAX_AXIS);

/** L* from 0 to 100; a* and b* from −128 to 127. */
export const lab32f = /* @__PURE__ */ sampleFormat(lab, [lightness, axis, axis]);
export type Lab32f = typeof lab32f;
