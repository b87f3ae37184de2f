import { checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import { copyPixels, GilError, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { distributionOf, firstReaching, ranksOf, remap } from "./distribution.js";
import { visiblePixels } from "./mask.js";
import { isView, luminosityOf, opaqueColors, type Plane } from "./planes.js";
import { applyTone, byOption, inColor, type ToneOptions } from "./tone.js";

export interface MatchHistogramOptions extends ToneOptions {
  /** Of any size and depth. To match by channel, it must have the same colours. */
  readonly reference: View;
}

const schema = () => ({
  reference: option.custom({ expected: "a view", accepts: isView }, { summary: "the image to match", required: true }),
  by: byOption(),
});

function planeOf(reference: View, color: string | undefined): Plane {
  if (color === undefined || color === "gray") return luminosityOf(reference);
  if (opaqueColors(reference.pixelFormat).includes(color)) return reference.channel(color);
  throw new GilError("INCOMPATIBLE", `The reference is ${reference.pixelFormat.name}, which has no ${color} to match.`);
}

/** Gives each value the one that stands at the same rank in the reference. */
export function matchHistogram<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: MatchHistogramOptions & Into<W>,
): Result<V, W>;
export function matchHistogram(
  view: View,
  { into, ...options }: Partial<MatchHistogramOptions> & Into<MutableView> = {},
): View {
  checkView(view);
  const { reference, by } = resolveOptions("matchHistogram", schema(), options);
  const [visible, visibleInReference] = [visiblePixels(view), visiblePixels(reference)];
  return applyTone(view, { by, into }, inColor, (plane, target, color) => {
    const model = planeOf(reference, color);
    const [own, wanted] = [distributionOf(plane, visible), distributionOf(model, visibleInReference)];
    if (wanted.total === 0) throw new GilError("INVALID_ARGUMENT", "The reference has no visible pixels to match.");
    if (own.total === 0) return copyPixels(plane, target);
    const [from, to] = [model.pixelFormat.channels.gray, plane.pixelFormat.channels.gray];
    const scale = (to.max - to.min) / (from.max - from.min);
    const wantedRanks = ranksOf(wanted);
    const results = ranksOf(own).map((rank, at) => {
      // Equal pixels take the middle of their ranks. The top one would brighten every flat area.
      const middle = ((rank - own.counts[at] / 2) * wanted.total) / own.total;
      return to.min + scale * (wanted.values[firstReaching(wantedRanks, middle)] - from.min);
    });
    remap(plane, target, own.values, results);
  });
}
