// What a file can say of a picture's colours, shape and values, and what is lost where it cannot.
import { overridesProfile, profileFor } from "@gil-ts/codec";
import type { Encoder, Header, Metadata } from "@gil-ts/core";
import { isSquare } from "./carry.js";

/** The metadata that goes on to the file. What people wrote is left to `io`, which writes it only on request. */
export function fittedMetadata({ pixelFormat, metadata = {} }: Header, { metadata: kinds = [] }: Encoder): Metadata {
  const { icc, color, nodata, georeference, calibration, ...rest } = metadata;
  // Code points outrank a profile, which outranks the rest of a description. No profile can stand in for HDR, so that
  // is left with none, and the planner applies it first, which reports the loss.
  const restated = color && !kinds.includes("color") && (!icc || overridesProfile(color));
  const profile = restated ? profileFor(color, pixelFormat) : icc;
  const held = Object.entries({ icc: profile, color, nodata, georeference, calibration }).filter(
    ([kind, value]) => value !== undefined && kinds.includes(kind as keyof Metadata),
  );
  return { ...rest, ...Object.fromEntries(held) };
}

/** The losses of metadata that no step has dropped, but that the file `called` has no place for. */
export function metadataLosses(result: Header, { metadata: kinds = [] }: Encoder, called: string): string[] {
  const { width, height, metadata: { density, resolution, minIsWhite } = {} } = result;
  const lost: string[] = [];
  const { x = 1, y = 1 } =
    (!kinds.includes("density") && density) || (!kinds.includes("resolution") && resolution) || {};
  if (!isSquare({ x, y })) {
    const square = x > y ? `${width}x${Math.round((height * x) / y)}` : `${Math.round((width * y) / x)}x${height}`;
    const cure = `The step resize to ${square}, with the fit "fill", would make them square.`;
    lost.push(`${called} cannot say that the pixels are not square, so the picture's shape is off. ${cure}`);
  }
  if (resolution?.unit !== undefined && !kinds.includes("resolution"))
    lost.push(`${called} cannot hold the size of a pixel, so that is left out. TIFF can.`);
  if (minIsWhite && !kinds.includes("minIsWhite"))
    lost.push(`${called} cannot say that low values are white, so the picture looks inverted. TIFF can.`);
  return lost;
}
