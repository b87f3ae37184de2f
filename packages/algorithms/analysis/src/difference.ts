import { apartFrom, type Into, type Result, targetFor } from "@gil-ts/codec/algorithm";
import { combineChannels, fillPixels, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { type Comparable, distance } from "./compare.js";
import { checkPair, opaqueColors } from "./planes.js";

export interface DifferenceOptions {
  /** Multiplies the differences, so that small ones show. Default 1. */
  readonly gain?: number;
}

const schema = () => ({ gain: option.number({ summary: "what differences are multiplied by", min: 0, default: 1 }) });

/**
 * The absolute difference of each colour, counted from the channel's minimum. The result is opaque, or nothing would
 * show where alpha agrees; a difference in alpha shows in every colour.
 */
export function difference<V extends View, W extends MutableView | undefined = undefined>(
  first: V,
  second: Comparable<V>,
  options?: DifferenceOptions & Into<W>,
): Result<V, W>;
export function difference(
  first: View,
  second: View,
  { into, ...options }: DifferenceOptions & Into<MutableView> = {},
): View {
  checkPair(first, second);
  const { gain } = resolveOptions("difference", schema(), options);
  const { channels, hasAlpha } = first.pixelFormat;
  const target = targetFor(first, into);
  const [a, b] = [apartFrom(target, first), apartFrom(target, second)];
  const subtract = (color: string) => {
    const { min } = channels[color];
    combineChannels(a.channel(color), b.channel(color), target.channel(color), (p, q) => min + gain * distance(p, q));
  };
  for (const color of first.pixelFormat.colorSpace.colors) subtract(color);
  if (!hasAlpha) return target;
  for (const color of opaqueColors(first.pixelFormat)) {
    const plane = target.channel(color);
    combineChannels(plane, target.channel("alpha").colorConverted(plane.pixelFormat), plane, (p, q) => Math.max(p, q));
  }
  fillPixels(target.channel("alpha"), { gray: channels.alpha.max });
  return target;
}
