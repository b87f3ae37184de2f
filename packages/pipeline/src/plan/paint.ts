import { colorIn, type Paint } from "@gil-ts/codec/algorithm";
import { convertPixel, type Operation, type PixelFormat, rgba8 } from "@gil-ts/core";

/** A colour as text, which means the same in every pixel format. An object is read in the ranges of `pixelFormat`. */
export function paintAsText(paint: Paint, pixelFormat: PixelFormat = rgba8): string {
  if (typeof paint === "string") return paint;
  const own = pixelFormat.colorSpace.colors.every((color) => color === "alpha" || color in paint) ? pixelFormat : rgba8;
  const { red, green, blue, alpha } = convertPixel(colorIn(own, paint), own, rgba8);
  return `${red},${green},${blue},${alpha}`;
}

/** Options whose colours were meant for pixels of `meant`, for a step that will get another pixel format. */
export function repainted({ options: schema }: Operation, options: object, meant: PixelFormat): object {
  const entries = Object.entries(options).map(([name, value]) => [
    name,
    schema[name]?.domain?.kind === "paint" && value !== undefined ? paintAsText(value, meant) : value,
  ]);
  return Object.fromEntries(entries);
}
