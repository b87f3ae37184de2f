import { GilError, type Size } from "@gil-ts/core";
import type { Axis } from "./weights.js";

export const FITS = ["inside", "cover", "fill"] as const;
export type Fit = (typeof FITS)[number];

/** The size of the result, and the part of the source that it shows. */
export function axesOf(source: Size, wanted: Partial<Size>, fit: Fit): { across: Axis; down: Axis } {
  const { width, height } = wanted;
  if (width === undefined && height === undefined) {
    throw new GilError("INVALID_ARGUMENT", "resize needs a width, a height or both.");
  }
  const scales = [(width ?? Infinity) / source.width, (height ?? Infinity) / source.height];
  const keepsShape = fit === "inside" || width === undefined || height === undefined;
  const axis = (sourceSize: number, given = 0, own: number): Axis => {
    const size = keepsShape ? Math.max(1, Math.round(sourceSize * Math.min(...scales))) : given;
    const span = !keepsShape && fit === "cover" ? (sourceSize * own) / Math.max(...scales) : sourceSize;
    return { sourceSize, offset: (sourceSize - span) / 2, span, size };
  };
  return { across: axis(source.width, width, scales[0]), down: axis(source.height, height, scales[1]) };
}
