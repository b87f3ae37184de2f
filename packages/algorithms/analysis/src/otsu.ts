import { checkView } from "@gil-ts/codec/algorithm";
import { resolveOptions, type View } from "@gil-ts/core";
import { distributionOf } from "./distribution.js";
import { type MaskOptions, maskOption, type Selection, selectionOf, visiblePixels } from "./mask.js";
import { luminosityOf, type Plane } from "./planes.js";

export function otsuOfPlane(plane: Plane, selection: Selection): number {
  const { values, counts, total } = distributionOf(plane, selection);
  const { min, max } = plane.pixelFormat.channels.gray;
  const sum = values.reduce((sum, value, at) => sum + value * counts[at], 0);
  // With nothing to divide, the middle leaves a blank page white and a dark frame black.
  let best = (min + max) / 2;
  let [bestVariance, dark, darkSum] = [0, 0, 0];
  for (let at = 0; at < values.length - 1; at++) {
    dark += counts[at];
    darkSum += values[at] * counts[at];
    const variance = dark * (total - dark) * (darkSum / dark - (sum - darkSum) / (total - dark)) ** 2;
    if (variance <= bestVariance) continue;
    best = values[at];
    bestVariance = variance;
  }
  return best;
}

/**
 * The luminosity that divides the pixels into the two classes with most variance between them: the highest value of
 * the dark one. The mask is alpha by default.
 */
export function otsu(view: View, options?: MaskOptions): number {
  checkView(view);
  const { mask } = resolveOptions("otsu", { mask: maskOption() }, options);
  return otsuOfPlane(luminosityOf(view), mask ? selectionOf(view, mask) : visiblePixels(view));
}
