import { fitChannel } from "../channel/arithmetic.js";
import { checkInteger, invalidArgument } from "../error.js";
import { pixelOf, valuesOf } from "../loop/evaluator.js";
import type { PixelFormat } from "./pixel-format.js";

type Numbers<Colors> = { -readonly [C in keyof Colors]: number };

/** A plain object with a number for each colour. */
export type Pixel<F extends PixelFormat = PixelFormat> = Numbers<F["channels"]>;

/** The colour names of a format. */
export type Color<F extends PixelFormat = PixelFormat> = keyof F["channels"] & string;

/** Whether an index counts along the colour space or along the layout. */
export type ColorOrder = "colorSpace" | "memory";

function colorsIn(pixelFormat: PixelFormat, order: ColorOrder): readonly string[] {
  return order === "memory" ? pixelFormat.layout.order : pixelFormat.colorSpace.colors;
}

/** The name of the colour at an index. */
export function colorAt<F extends PixelFormat>(
  pixelFormat: F,
  index: number,
  order: ColorOrder = "colorSpace",
): Color<F> {
  const colors = colorsIn(pixelFormat, order);
  checkInteger(`The index of a colour of ${pixelFormat.name}`, index, 0, colors.length - 1);
  return colors[index];
}

/** A pixel from a value for each colour, or one value for all of them, rounded and saturated to the format. */
export function createPixel<F extends PixelFormat>(
  pixelFormat: F,
  values: number | ArrayLike<number>,
  order?: ColorOrder,
): Pixel<F>;
export function createPixel(
  pixelFormat: PixelFormat,
  values: number | ArrayLike<number>,
  order: ColorOrder = "colorSpace",
): Pixel {
  const given = colorsIn(pixelFormat, order);
  if (typeof values !== "number" && values.length !== given.length) {
    throw invalidArgument(`A pixel of ${pixelFormat.name} has ${given.length} values, not ${values.length}.`);
  }
  const { colors } = pixelFormat.colorSpace;
  const ordered = colors.map((color) => (typeof values === "number" ? values : values[given.indexOf(color)]));
  return pixelOf(fitValues(ordered, pixelFormat), colors);
}

/** A pixel's values as a list. */
export function pixelValues<F extends PixelFormat>(
  pixelFormat: F,
  pixel: Pixel<NoInfer<F>>,
  order: ColorOrder = "colorSpace",
): number[] {
  return valuesOf(pixel, colorsIn(pixelFormat, order));
}

/** Values in colour-space order, as the format would hold them. */
export function fitValues(values: readonly number[], { channelList }: PixelFormat): number[] {
  return values.map((value, index) => fitChannel(value, channelList[index]));
}

/** A new pixel with `map` applied to each colour. Nothing is rounded until the pixel is stored. */
export function mapColors<P extends Pixel>(
  pixel: P,
  map: (value: number, color: keyof P & string) => number,
): Numbers<P>;
export function mapColors(pixel: Pixel, map: (value: number, color: string) => number): Pixel {
  return Object.fromEntries(Object.entries(pixel).map(([color, value]) => [color, map(value, color)]));
}

/** Whether two pixels have the same colours with the same values. NaN equals NaN. */
export function equalColors<P extends Pixel>(a: P, b: P): boolean {
  const colors = Object.keys(a);
  const same = (color: string) => a[color] === b[color] || Object.is(a[color], b[color]);
  return colors.length === Object.keys(b).length && colors.every(same);
}

export function minColor(pixel: Pixel): number {
  return Math.min(...Object.values(pixel));
}

export function maxColor(pixel: Pixel): number {
  return Math.max(...Object.values(pixel));
}
