// There are dozens of sRGB profiles under as many names, so one is known by what it does.
import { GilError } from "@gil-ts/core";
import { type Outline, outlineOf, signatureAt } from "./profile.js";

/** The XYZ of sRGB's primaries, adapted to D50 as a profile holds them. */
const PRIMARIES = { rXYZ: [0.436, 0.2225, 0.0139], gXYZ: [0.3851, 0.7169, 0.0971], bXYZ: [0.1431, 0.0606, 0.714] };
/** Makers round the adaptation differently. */
const PRIMARY_TOLERANCE = 0.0005;
/** In 8-bit steps. The small profiles that web sites embed approximate the curve with a short table. */
const CURVE_TOLERANCE = 1;
/** Where a tag's values start, after its type and four reserved bytes. */
const BODY = 8;
const CURVE_VALUES = 12;

const fixedAt = (tag: DataView, at: number) => tag.getInt32(at) / 0x10000;
/** The sRGB encoding of linear light, both from 0 to 1. */
export const encoded = (light: number) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

/** A curveType or parametricCurveType (ICC.1:2022, 10.6 and 10.18), if it is of a kind that can be sRGB's. */
function curveOf(tag: DataView | undefined): ((value: number) => number) | undefined {
  if (!tag || tag.byteLength < CURVE_VALUES) return undefined;
  const room = tag.byteLength - CURVE_VALUES;
  if (signatureAt(tag, 0) === "curv") {
    const count = tag.getUint32(BODY);
    if (count < 2 || 2 * count > room) return undefined;
    const entry = (index: number) => tag.getUint16(CURVE_VALUES + 2 * index) / 0xffff;
    return (value) => {
      const place = value * (count - 1);
      const index = Math.min(Math.floor(place), count - 2);
      return entry(index) + (entry(index + 1) - entry(index)) * (place - index);
    };
  }
  // Only function types 3 and 4 have a straight part near black.
  const length = { 3: 5, 4: 7 }[tag.getUint16(BODY)];
  if (signatureAt(tag, 0) !== "para" || !length || 4 * length > room) return undefined;
  const [g, a, b, c, d, e = 0, f = 0] = Array.from({ length }, (_, index) => fixedAt(tag, CURVE_VALUES + 4 * index));
  return (value) => (value >= d ? (a * value + b) ** g + e : c * value + f);
}

function isSrgbCurve(tag: DataView | undefined): boolean {
  const curve = curveOf(tag);
  if (!curve) return false;
  for (let step = 0; step <= 255; step++) {
    if (!(Math.abs(255 * encoded(curve(step / 255)) - step) <= CURVE_TOLERANCE)) return false;
  }
  return true;
}

function isPrimary(tag: DataView | undefined, xyz: readonly number[]): boolean {
  if (!tag || tag.byteLength < BODY + 4 * xyz.length) return false;
  return xyz.every((value, index) => Math.abs(fixedAt(tag, BODY + 4 * index) - value) <= PRIMARY_TOLERANCE);
}

export function describesSrgb({ space, connection, tags }: Outline): boolean {
  // Lookup tables take precedence over curves and primaries, and may do anything.
  if (connection !== "XYZ " || [...tags.keys()].some((name) => /^(A2B|B2A|D2B|B2D)/.test(name))) return false;
  if (space === "gray") return isSrgbCurve(tags.get("kTRC"));
  return (
    space === "rgb" &&
    Object.entries(PRIMARIES).every(([name, xyz]) => isPrimary(tags.get(name), xyz)) &&
    ["rTRC", "gTRC", "bTRC"].every((name) => isSrgbCurve(tags.get(name)))
  );
}

/**
 * Whether a profile says what no profile would: sRGB, or gray with sRGB's tone curve. True for no profile, and false
 * for a damaged one. It does not load LittleCMS.
 */
export function isSrgb(icc: Uint8Array | undefined): boolean {
  if (icc === undefined) return true;
  if (!(icc instanceof Uint8Array)) throw new GilError("INVALID_ARGUMENT", "A profile must be a Uint8Array.");
  try {
    return describesSrgb(outlineOf(icc, "The profile"));
  } catch (error) {
    if (error instanceof GilError) return false;
    throw error;
  }
}
