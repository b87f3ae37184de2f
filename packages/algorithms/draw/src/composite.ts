import { apartFrom, checkView, type Into, type Result, targetFor } from "@gil-ts/codec/algorithm";
import {
  copyAndConvertPixels,
  copyPixels,
  GilError,
  type MutableView,
  option,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { blendFor, overlayFormat } from "./blend.js";

export interface CompositeOptions {
  /** Where the overlay's top left corner goes. It may be outside the view. Default 0. */
  readonly x?: number;
  readonly y?: number;
  /** From 0 to 1; it multiplies the overlay's alpha. Default 1. */
  readonly opacity?: number;
}

const schema = () => ({
  x: option.integer({ summary: "the overlay's left edge", default: 0 }),
  y: option.integer({ summary: "the overlay's top edge", default: 0 }),
  opacity: option.number({ summary: "what the overlay's alpha is multiplied by", min: 0, max: 1, default: 1 }),
});

/** `view` with `overlay` laid over it. The overlay may have any size and pixel format. */
export function composite<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  overlay: View,
  options?: CompositeOptions & Into<W>,
): Result<V, W>;
export function composite(
  view: View,
  overlay: View,
  { into, ...options }: CompositeOptions & Into<MutableView> = {},
): View {
  checkView(view);
  if (typeof overlay?.subimage !== "function")
    throw new GilError("INVALID_ARGUMENT", "The overlay must be a view or an image.");
  const { x, y, opacity } = resolveOptions("composite", schema(), options);
  // Colours that cannot be converted are refused before anything is written.
  overlay.colorConverted(overlayFormat(view.pixelFormat));
  const target = targetFor(view, into);

  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const [width, height] = [
    Math.min(x + overlay.width, view.width) - left,
    Math.min(y + overlay.height, view.height) - top,
  ];
  const visible =
    width > 0 && height > 0 ? apartFrom(target, overlay.subimage(left - x, top - y, width, height)) : undefined;
  if (target !== view) copyPixels(view, target);
  if (!visible) return target;
  const covered = target.subimage(left, top, width, height);
  if (opacity === 1 && !overlay.pixelFormat.hasAlpha) copyAndConvertPixels(visible, covered);
  else blendFor(view.pixelFormat, opacity)(covered, visible);
  return target;
}
