import { histogram } from "@gil-ts/analysis";
import { gray8, rgb8, rgba8, toBitmap, type View } from "@gil-ts/core";
import { isSrgb, toSrgb } from "@gil-ts/icc";
import { resize } from "@gil-ts/resample";
import { messageOf, type Picture } from "../protocol.js";
import { shapeOf } from "./step.js";

const FITTED_SIDE = 2048;
/** Browsers refuse canvases much larger than this. */
const ACTUAL_SIDE = 8192;

const SHOWN_SPACES = ["gray", "rgb", "cmyk"];

/** Shrinking in a format of a few bits would lose the tones between them. */
function blendable(view: View): View {
  const { storage, hasAlpha, colorSpace } = view.pixelFormat;
  if (storage === "samples") return view;
  if (hasAlpha) return view.colorConverted(rgba8);
  return colorSpace.base === "gray" ? view.colorConverted(gray8) : view.colorConverted(rgb8);
}

/** A view as the screen should show it, and the histograms of all its pixels. */
export async function pictureOf(view: View, actualSize: boolean, key: string): Promise<Picture> {
  const warnings: string[] = [];
  let shown = view;
  if (!SHOWN_SPACES.includes(view.pixelFormat.colorSpace.base)) {
    warnings.push(`${view.pixelFormat.name} does not say what its colours are, so the first is shown as gray.`);
    shown = view.nthChannel(0);
  }
  const side = actualSize ? ACTUAL_SIDE : FITTED_SIDE;
  if (Math.max(view.width, view.height) > side) {
    shown = resize(blendable(shown), { width: side, height: side, filter: "box" });
    if (actualSize) warnings.push(`The picture is shown with at most ${side} pixels a side. A download has them all.`);
  }
  try {
    if (!isSrgb(shown.metadata.icc)) shown = await toSrgb(shown);
  } catch (error) {
    warnings.push(`The picture is shown without its colour profile. ${messageOf(error)}`);
  }
  return { key, shape: shapeOf(view), pixels: toBitmap(shown), histograms: histogram(view), warnings };
}
