import type { Header, MutableView, RowPlan, View } from "@gil-ts/core";

/** Sets each pixel of `target` from the value of the pixel of `source` in the same place. They may be one view. */
export type Fill = (source: View, target: MutableView) => void;

/** The plan of an algorithm that changes each pixel by its value alone. The header is that of the result. */
export function mapPlan({ pixelFormat, width, height, metadata }: Header, fill: Fill): RowPlan {
  const header = { pixelFormat, width, height, metadata };
  // A plan's `fill` is also given `top`, which `fill` might take for an optional argument of its own.
  return { needs: "row", effect: "map", header, fill: (source, target) => fill(source, target) };
}
