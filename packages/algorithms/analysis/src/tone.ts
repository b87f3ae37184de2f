import { apartFrom, targetFor } from "@gil-ts/codec/algorithm";
import {
  combinePixels,
  copyAndConvertPixels,
  copyPixels,
  createImage,
  float64,
  type MutableView,
  option,
  type PixelFormat,
  rgb,
  rgba,
  sampleFormat,
  toImage,
  type View,
} from "@gil-ts/core";
import { luminosityOf, type MutablePlane, opaqueColors, type Plane } from "./planes.js";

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

/** Fills `target`, which may be the plane itself. `color` is undefined for luminosity. */
export type Tone = (plane: Plane, target: MutablePlane, color: string | undefined) => void;

/** Fills `target` with the source's picture at a new luminosity. */
type Recolor = (source: View, luminosity: Plane, target: MutableView) => void;

export const inGray: Recolor = (_, luminosity, target) => copyAndConvertPixels(luminosity, target);

/** Moves red, green and blue together. A colour that would leave their range loses saturation, and keeps its hue. */
export const inColor: Recolor = (source, luminosity, target) => {
  const { width, height, pixelFormat } = source;
  const isRgb =
    pixelFormat.colorSpace.base === "rgb" && new Set(pixelFormat.channelList.map(({ name }) => name)).size === 1;
  if (isRgb) return relight(source, luminosity, target);
  const row = createImage(sampleFormat(pixelFormat.hasAlpha ? rgba : rgb, float64), width, 1);
  for (let y = 0; y < height; y++) {
    copyAndConvertPixels(source.subimage(0, y, width, 1), row);
    relight(row, luminosity.subimage(0, y, width, 1), row);
    copyAndConvertPixels(row, target.subimage(0, y, width, 1));
  }
};

/** For rgb or rgba with one channel for all colours. */
function relight(source: View, luminosity: Plane, target: MutableView): void {
  const channel = source.pixelFormat.channels.red;
  const { min, max } = channel;
  const wanted = luminosity.colorConverted(sampleFormat(luminosity.pixelFormat.layout, channel));
  combinePixels(source, wanted, target, ({ red, green, blue, alpha }, { gray }) => {
    const old = 0.3 * red + 0.59 * green + 0.11 * blue;
    const above = Math.max(red, green, blue) - old;
    const below = old - Math.min(red, green, blue);
    let saturation = 1;
    if (gray + above > max && above > 0) saturation = Math.max(0, (max - gray) / above);
    if (gray - below < min && below > 0) saturation = Math.max(0, Math.min(saturation, (gray - min) / below));
    return {
      red: gray + saturation * (red - old),
      green: gray + saturation * (green - old),
      blue: gray + saturation * (blue - old),
      alpha,
    };
  });
}

/** Runs `tone` on the luminosity or on each colour, and keeps alpha. */
export function applyTone(
  view: View,
  { by, into }: ToneOptions & { readonly into: MutableView | undefined },
  recolor: Recolor,
  tone: Tone,
): MutableView {
  const { pixelFormat, width, height } = view;
  const target = targetFor(view, into);
  if (width === 0 || height === 0) return target;
  const source = apartFrom(target, view);
  if (usesLuminosity(pixelFormat, by)) {
    const luminosity = toImage(luminosityOf(source));
    tone(luminosity, luminosity, undefined);
    recolor(source, luminosity, target);
  } else {
    for (const color of opaqueColors(pixelFormat)) tone(source.channel(color), target.channel(color), color);
  }
  if (pixelFormat.hasAlpha) copyPixels(source.channel("alpha"), target.channel("alpha"));
  return target;
}
