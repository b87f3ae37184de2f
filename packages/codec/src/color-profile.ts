// Turns a colour description into an ICC profile. Where the specifications leave a choice, it is Chromium's.
import type { Chromaticities, ColorDescription, PixelFormat, Point } from "@gil-ts/core";
import { concatBytes, latin1Bytes } from "./bytes.js";

type Vector = readonly number[];
/** A 3×3 matrix, as its columns. */
type Matrix = readonly Vector[];
/** The parameters of a parametricCurveType (ICC.1:2022, 10.18): g alone, or g, a, b, c and d. */
type Curve = readonly number[];

const SRGB_CURVE: Curve = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
/** Video is shown with BT.1886's display curve, and not with the inverse of the camera's. */
const BT1886: Curve = [2.4];
/** The curves that decode samples, by TransferCharacteristics (ITU-T H.273, table 3). */
const CURVES: Readonly<Record<number, Curve | undefined>> = {
  1: BT1886,
  4: [2.2],
  5: [2.8],
  6: BT1886,
  7: [2.222222, 0.899685, 0.100315, 0.25, 0.0913],
  8: [1],
  11: BT1886,
  13: SRGB_CURVE,
  14: BT1886,
  15: BT1886,
  17: [2.6, 1.034081, 0, 0, 0],
};
const [PQ, HLG] = [16, 18];

/** The x and y of white, red, green and blue, by ColourPrimaries (ITU-T H.273, table 2). */
const PRIMARIES: Readonly<Record<number, Vector | undefined>> = {
  1: [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06],
  4: [0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08],
  5: [0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: [0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07],
  7: [0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07],
  8: [0.31, 0.316, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049],
  9: [0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  10: [0.33333, 0.33333, 1, 0, 0, 1, 0, 0],
  11: [0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
  12: [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
  22: [0.3127, 0.329, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077],
};
const BT709 = 1;

/** With no chromaticities, a gamma within this share of 1/2.2 is taken to mean sRGB. */
const GAMMA_TOLERANCE = 0.05;
/** The largest magnitude of an s15Fixed16Number. */
const MAX_FIXED = 32767;
const D50: Vector = [0.9642, 1, 0.8249];
const BRADFORD: Matrix = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
];

const times = (matrix: Matrix, [x, y, z]: Vector) =>
  [0, 1, 2].map((row) => matrix[0][row] * x + matrix[1][row] * y + matrix[2][row] * z);

const determinant = ([a, b, c]: Matrix) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

/** The vector that `matrix` takes to `result`, by Cramer's rule. */
const solve = (matrix: Matrix, result: Vector) =>
  matrix.map((_, column) => determinant(matrix.with(column, result)) / determinant(matrix));

/** The primaries' XYZ under D50, and the adaptation that took them there (ICC.1:2022, annex E). */
function colorantsOf(xy: Vector): { colorants: Matrix; adaptation: Matrix } {
  const [white, ...primaries] = [0, 2, 4, 6].map((at) => [xy[at], xy[at + 1], 1 - xy[at] - xy[at + 1]]);
  const whiteXyz = white.map((value) => value / white[1]);
  const [from, to] = [whiteXyz, D50].map((each) => times(BRADFORD, each));
  const adaptation = BRADFORD.map((cones) =>
    solve(
      BRADFORD,
      cones.map((value, cone) => (value * to[cone]) / from[cone]),
    ),
  );
  const shares = solve(primaries, whiteXyz);
  const colorants = primaries.map((xyz, index) => times(adaptation, xyz).map((value) => value * shares[index]));
  return { colorants, adaptation };
}

const coordinatesOf = ({ white, red, green, blue }: Chromaticities) =>
  [white, red, green, blue].flatMap(({ x, y }: Point) => [x, y]);

/** The code points, if they are known and describe the samples. The range of a YCbCr file is gone once it is RGB. */
function usableCicp({ cicp }: ColorDescription) {
  const usable = cicp && (cicp.fullRange || cicp.matrix !== 0) && PRIMARIES[cicp.primaries];
  return usable && (CURVES[cicp.transfer] || cicp.transfer === PQ || cicp.transfer === HLG) ? cicp : undefined;
}

/** Whether the samples are high dynamic range (PQ or HLG), which no profile of ours can describe. */
export function isHdr(color: ColorDescription): boolean {
  const transfer = usableCicp(color)?.transfer;
  return transfer === PQ || transfer === HLG;
}

/** Whether the description takes precedence over an ICC profile beside it, as code points that browsers know do. */
export const overridesProfile = (color: ColorDescription): boolean => !!usableCicp(color);

function meaningOf(color: ColorDescription): { curve?: Curve; xy?: Vector } {
  const cicp = usableCicp(color);
  if (cicp) return { curve: CURVES[cicp.transfer], xy: PRIMARIES[cicp.primaries] };
  const { srgbIntent, gamma = 0, chromaticities } = color;
  // Chromaticities without a gamma are ignored.
  if (srgbIntent !== undefined || !(gamma > 0)) return {};
  const xy = chromaticities ? coordinatesOf(chromaticities) : PRIMARIES[BT709];
  // This is how the PNG specification, and so ImageMagick, says sRGB to programs that lack the sRGB chunk.
  const srgbPrimaries = PRIMARIES[BT709]?.every((value, index) => Math.abs(value - (xy?.[index] ?? 0)) < 0.002);
  if (srgbPrimaries && Math.abs(2.2 * gamma - 1) <= GAMMA_TOLERANCE) return {};
  return { curve: [Math.min(1 / gamma, MAX_FIXED)], xy };
}

const integers = (...values: number[]) =>
  Uint8Array.from(values.flatMap((value) => [value >> 24, value >> 16, value >> 8, value]));
const fixed = (values: Vector) => integers(...values.map((value) => Math.round(value * 0x10000)));
const typed = (type: string, ...body: Uint8Array[]) => concatBytes([latin1Bytes(type), integers(0), ...body]);

/** A multiLocalizedUnicodeType with one record, which starts at byte 28. */
function textTag(text: string): Uint8Array {
  const utf16 = latin1Bytes(text.replace(/./g, "\0$&"));
  return typed("mluc", integers(1, 12), latin1Bytes("enUS"), integers(utf16.length, 28), utf16);
}

/** A display profile of version 4.3 (ICC.1:2022, sections 7.2 and 7.3). Tags that are one array share their bytes. */
function profileBytes(space: string, tags: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const entries = Object.entries(tags);
  const offsets = new Map<Uint8Array, number>();
  let size = 132 + 12 * entries.length;
  for (const tag of new Set(Object.values(tags))) {
    offsets.set(tag, size);
    size += 4 * Math.ceil(tag.length / 4);
  }
  const profile = new Uint8Array(size);
  profile.set(integers(size, 0, 0x04300000));
  profile.set(latin1Bytes(`mntr${space}XYZ `), 12);
  // The date is fixed at the first of January 2000, so that equal input gives equal files.
  profile.set(integers((2000 << 16) | 1, 1 << 16), 24);
  profile.set(latin1Bytes("acsp"), 36);
  profile.set(fixed(D50), 68);
  const table = entries.flatMap(([name, tag]) => [latin1Bytes(name), integers(offsets.get(tag) ?? 0, tag.length)]);
  profile.set(concatBytes([integers(entries.length), ...table]), 128);
  for (const [tag, offset] of offsets) profile.set(tag, offset);
  return profile;
}

/**
 * A small ICC profile, gray or RGB to suit the pixels, under which they look in a browser as they do under `color`.
 * It is undefined where a browser shows them as sRGB, for HDR, and for pixels that are neither gray nor RGB.
 */
export function profileFor(color: ColorDescription, { colorSpace: { base } }: PixelFormat): Uint8Array | undefined {
  const { curve, xy } = meaningOf(color);
  if (!curve || !xy || (base !== "gray" && base !== "rgb")) return undefined;
  if (curve === SRGB_CURVE && (base === "gray" || xy === PRIMARIES[BT709])) return undefined;
  const { colorants, adaptation } = colorantsOf(xy);
  // Chromaticities that span no gamut void the gamma too.
  if (![...colorants, ...adaptation].flat().every((value) => Math.abs(value) <= MAX_FIXED)) return undefined;

  const trc = typed("para", integers(curve.length === 1 ? 0 : 3 << 16), fixed(curve));
  const common = {
    desc: textTag(`${base === "gray" ? "Gray" : "RGB"}, gamma ${curve[0].toFixed(2)}`),
    cprt: textTag("No copyright"),
    wtpt: typed("XYZ ", fixed(D50)),
    chad: typed("sf32", fixed([0, 1, 2].flatMap((row) => adaptation.map((column) => column[row])))),
  };
  if (base === "gray") return profileBytes("GRAY", { ...common, kTRC: trc });
  const [rXYZ, gXYZ, bXYZ] = colorants.map((xyz) => typed("XYZ ", fixed(xyz)));
  return profileBytes("RGB ", { ...common, rXYZ, gXYZ, bXYZ, rTRC: trc, gTRC: trc, bTRC: trc });
}
