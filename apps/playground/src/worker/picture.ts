import { rgba8, toBitmap, type View } from "@gil-ts/core";
import type { Picture, Shape } from "../protocol.js";
import { gil } from "./catalog.js";

const FITTED_SIDE = 2048;
/** Browsers refuse canvases much larger than this. */
const ACTUAL_SIDE = 8192;

export function shapeOf({ width, height, pixelFormat }: View): Shape {
  return { width, height, pixelFormat: pixelFormat.name, colors: pixelFormat.colorSpace.colors };
}

/** A view as the screen should show it, and the histograms of all its pixels. */
export async function pictureOf(view: View, actualSize: boolean, key: string): Promise<Picture> {
  const side = actualSize ? ACTUAL_SIDE : FITTED_SIDE;
  const shown = await gil(view)
    .resize({ width: side, height: side, filter: "box", enlarge: false })
    .srgb()
    .toImage(rgba8);
  const warnings = [...shown.info.warnings];
  if (actualSize && Math.max(view.width, view.height) > side)
    warnings.push(`The picture is shown with at most ${side} pixels a side. A download has them all.`);
  return { key, shape: shapeOf(view), pixels: toBitmap(shown), histograms: await gil(view).histogram(), warnings };
}
