import type { ColorDescription } from "@gil-ts/core";
import { FIELD } from "./format.js";

/** A header names no white point, so that of sRGB, which is Windows' own colour space, is assumed. */
const D65 = { x: 0.3127, y: 0.329 };
const SRGB_PRIMARIES = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];

/**
 * What the calibrated endpoints and gammas of a version 4 or 5 header say. Most writers leave them as zeros. The
 * endpoints are called XYZ, but writers store chromaticities.
 */
export function calibratedColor(fields: DataView): ColorDescription | undefined {
  const fixed = (at: number, fractionBits: number) => fields.getUint32(at, true) / 2 ** fractionBits;
  const [red, green, blue] = [0, 12, 24].map((at) => ({
    x: fixed(FIELD.endpoints + at, 30),
    y: fixed(FIELD.endpoints + at + 4, 30),
  }));
  const gammas = [0, 4, 8].map((at) => fixed(FIELD.gammas + at, 16));
  const area = (green.x - red.x) * (blue.y - red.y) - (blue.x - red.x) * (green.y - red.y);
  const isReal =
    Math.abs(area) > 0.001 &&
    [red, green, blue].every(({ x, y }) => y > 0 && x + y <= 1.001) &&
    gammas.every((gamma) => gamma >= 0.1 && gamma <= 10);
  // A pure gamma is as near as these fields come to sRGB's curve, and converting from it would only shift the shadows.
  const meansSrgb =
    [red, green, blue]
      .flatMap(({ x, y }) => [x, y])
      .every((value, at) => Math.abs(value - SRGB_PRIMARIES[at]) < 0.002) &&
    gammas.every((gamma) => Math.abs(gamma - 2.2) < 0.03);
  // The header has the exponents that decode. One must stand for all three, and green's matters most to the eye.
  return isReal && !meansSrgb ? { gamma: 1 / gammas[1], chromaticities: { white: D65, red, green, blue } } : undefined;
}
