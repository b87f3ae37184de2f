import type { Into, Result } from "@gil-ts/codec/algorithm";
import { type Channel, combineChannels, copyPixels, type MutableView, resolveOptions, type View } from "@gil-ts/core";
import { endsFor } from "./curve.js";

type Weighting = (color: Channel, alpha: Channel) => (value: number, alpha: number) => number;

const multiplying: Weighting = ({ min }, { min: clear, max: opaque }) => {
  const range = opaque - clear;
  return (value, alpha) => min + ((value - min) * (alpha - clear)) / range;
};

const dividing: Weighting = ({ min }, { min: clear, max: opaque }) => {
  const range = opaque - clear;
  return (value, alpha) => (alpha > clear ? min + ((value - min) * range) / (alpha - clear) : min);
};

function weighted(name: string, weighting: Weighting, view: View, { into, ...rest }: Into<MutableView> = {}): View {
  resolveOptions(name, {}, rest);
  const [source, target] = endsFor(view, into);
  const { colorSpace, channels, hasAlpha } = source.pixelFormat;
  for (const color of colorSpace.colors) {
    const [from, to] = [source.channel(color), target.channel(color)];
    if (!hasAlpha || color === "alpha") copyPixels(from, to);
    else combineChannels(from, source.channel("alpha"), to, weighting(channels[color], channels.alpha));
  }
  return target;
}

/** Multiplies each colour by alpha, for code that wants it so. Everything in gil-ts takes alpha to be straight. */
export function premultiply<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: Into<W>,
): Result<V, W>;
export function premultiply(view: View, options?: Into<MutableView>): View {
  return weighted("premultiply", multiplying, view, options);
}

/** Divides each colour by alpha. Those of a fully transparent pixel become their channel's minimum. */
export function unpremultiply<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: Into<W>,
): Result<V, W>;
export function unpremultiply(view: View, options?: Into<MutableView>): View {
  return weighted("unpremultiply", dividing, view, options);
}
