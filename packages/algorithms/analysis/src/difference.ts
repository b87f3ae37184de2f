import { apartFrom, type Into, opaqueColors, type Result, targetFor } from "@gil-ts/codec/algorithm";
import { combineChannels, fillPixels, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { byteBands, fillByBands, holdsBytes, wordsOf } from "./bytes.js";
import { byteDistance, type Comparable, distance } from "./compare.js";
import { checkPair, pairs } from "./planes.js";

export interface DifferenceOptions {
  /** Multiplies the differences, so that small ones show. Default 1. */
  readonly gain?: number;
}

const schema = () => ({ gain: option.number({ summary: "what differences are multiplied by", min: 0, default: 1 }) });

function subtractBytes(first: Uint8Array, second: Uint8Array, gains: Uint8ClampedArray, results: Uint8Array): void {
  const [firstWords, secondWords, resultWords] = [first, second, results].map(wordsOf);
  const whole = results.length & ~3;
  for (let at = 0; at < whole; at += 4) {
    const a = firstWords.getInt32(at, true);
    const b = secondWords.getInt32(at, true);
    const word =
      gains[byteDistance(a & 255, b & 255)] |
      (gains[byteDistance((a >> 8) & 255, (b >> 8) & 255)] << 8) |
      (gains[byteDistance((a >> 16) & 255, (b >> 16) & 255)] << 16) |
      (gains[byteDistance(a >>> 24, b >>> 24)] << 24);
    resultWords.setInt32(at, word, true);
  }
  for (let at = whole; at < results.length; at++) results[at] = gains[byteDistance(first[at], second[at])];
}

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
  const { pixelFormat, width, height } = first;
  const { channels, hasAlpha } = pixelFormat;
  // Samples are compared as they are, and a difference that equals nodata is no hole.
  const { nodata: _, ...metadata } = first.metadata;
  const target = targetFor({ pixelFormat, width, height, metadata }, into);
  if (first.width === 0 || first.height === 0) return target;
  const [a, b] = [apartFrom(target, first), apartFrom(target, second)];
  const subtract = (color: string) => {
    const { min } = channels[color];
    combineChannels(a.channel(color), b.channel(color), target.channel(color), (p, q) => min + gain * distance(p, q));
  };
  if (holdsBytes(first.pixelFormat)) {
    const gains = Uint8ClampedArray.from({ length: 256 }, (_, apart) => gain * apart);
    fillByBands(target, pairs(byteBands(a), byteBands(b)), ([p, q], results) => subtractBytes(p, q, gains, results));
  } else {
    for (const color of first.pixelFormat.colorSpace.colors) subtract(color);
  }
  if (!hasAlpha) return target;
  for (const color of opaqueColors(first.pixelFormat.colorSpace)) {
    const plane = target.channel(color);
    combineChannels(plane, target.channel("alpha").colorConverted(plane.pixelFormat), plane, (p, q) => Math.max(p, q));
  }
  fillPixels(target.channel("alpha"), { gray: channels.alpha.max });
  return target;
}
