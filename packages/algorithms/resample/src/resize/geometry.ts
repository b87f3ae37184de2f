import { GilError, type Region, type Size } from "@gil-ts/core";
import type { Axis } from "./weights.js";

export const FITS = ["inside", "cover", "fill"] as const;
export type Fit = (typeof FITS)[number];

/** The size of the result, and the part of the source that it shows. */
export function axesOf(source: Size, wanted: Partial<Size>, fit: Fit, content: Region): { across: Axis; down: Axis } {
  const { width, height } = wanted;
  if (width === undefined && height === undefined) {
    throw new GilError("INVALID_ARGUMENT", "resize needs a width, a height or both.");
  }
  const scales = [(width ?? Infinity) / content.width, (height ?? Infinity) / content.height];
  const keepsShape = fit === "inside" || width === undefined || height === undefined;
  const axis = (sourceSize: number, start: number, length: number, own: number, given = 0): Axis => {
    const size = keepsShape ? Math.max(1, Math.round(length * Math.min(...scales))) : given;
    const span = !keepsShape && fit === "cover" ? (length * own) / Math.max(...scales) : length;
    return { sourceSize, offset: start + (length - span) / 2, span, size };
  };
  return {
    across: axis(source.width, content.x, content.width, scales[0], width),
    down: axis(source.height, content.y, content.height, scales[1], height),
  };
}
