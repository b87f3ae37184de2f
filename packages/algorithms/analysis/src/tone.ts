import { apartFrom, opaqueColors } from "@gil-ts/codec/algorithm";
import {
  copyPixels,
  gray,
  type MutableView,
  option,
  type PixelFormat,
  type Point,
  sampleFormat,
  type View,
} from "@gil-ts/core";
import { scratchBands } from "./pieces.js";
import type { PlaneMap } from "./plane-map.js";
import { colorPlanes, luminosityPlanes, type Planes } from "./planes.js";
import type { Recolor } from "./recolor.js";

export interface ToneOptions {
  /** What is measured and changed: the "luminosity" (the default), or each "channel" by itself. Alpha is kept. */
  readonly by?: "luminosity" | "channel";
}

export const byOption = () =>
  option.choice(["luminosity", "channel"], { summary: "what is measured and changed", default: "luminosity" });

/** Gray is its own luminosity, and colours with no relation to RGB have none. */
export function usesLuminosity(pixelFormat: PixelFormat, by: ToneOptions["by"]): boolean {
  const { base, toRgb, fromRgb } = pixelFormat.colorSpace;
  return by === "luminosity" && base !== "gray" && !!toRgb && !!fromRgb;
}

/** The planes that a change of tone measures and maps: the luminosity, or each colour but alpha. */
export function tonePlanes(pixelFormat: PixelFormat, by: ToneOptions["by"]): Planes {
  return usesLuminosity(pixelFormat, by)
    ? luminosityPlanes(pixelFormat)
    : colorPlanes(pixelFormat, opaqueColors(pixelFormat.colorSpace));
}

/** Fills `target`, which may be the source itself, from a piece of an image whose first pixel is at `origin`. */
export type PieceMap = (source: View, target: MutableView, origin: Point) => void;

const copyAlpha = (source: View, target: MutableView) => copyPixels(source.channel("alpha"), target.channel("alpha"));

/** Runs each of `maps` on its plane of `tonePlanes`, and keeps alpha. */
export function toneMapper(
  pixelFormat: PixelFormat,
  planes: Planes,
  maps: readonly PlaneMap[],
  recolor: Recolor,
): PieceMap {
  const { hasAlpha } = pixelFormat;
  if (planes.pixelFormat === pixelFormat) {
    return (source, target, origin) => {
      for (const [at, color] of planes.colors.entries()) maps[at](source.channel(color), target.channel(color), origin);
      if (hasAlpha) copyAlpha(source, target);
    };
  }
  const [scratch, paint] = [scratchBands(sampleFormat(gray, planes.channels[0])), recolor(pixelFormat)];
  return (given, target, origin) => {
    // Recolouring overwrites alpha, which is still needed afterwards.
    const source = hasAlpha ? apartFrom(target, given) : given;
    const luminosity = scratch(source);
    maps[0](planes.read(source).channel("gray"), luminosity, origin);
    paint(source, luminosity, target);
    if (hasAlpha) copyAlpha(source, target);
  };
}
