// Applies a blend mode to the overlay, which is then laid over the backdrop as usual. CSS Compositing and Blending
// Level 1 gives the new source colour as (1 - αb) × Cs + αb × B(Cb, Cs).
import { opaqueColors } from "@gil-ts/codec/algorithm";
import { type ColorSpace, copyAndConvertPixels, interleavedView, type PixelFormat, rgba64f } from "@gil-ts/core";
import { fraction, type Mix, TILE_PIXELS, type Tile } from "./blend.js";
import type { BlendFunction } from "./blend-modes.js";

function mixColors(blend: BlendFunction, backdrop: Tile, overlay: Tile): void {
  const { colorSpace, channels, channelList, hasAlpha } = backdrop.view.pixelFormat;
  const colors = opaqueColors(colorSpace);
  const [under, over] = [backdrop.samples, overlay.samples];
  const [underStride, overStride] = [channelList.length, colors.length + 1];
  const end = backdrop.view.width * backdrop.view.height * underStride;
  const { min: clear, max: opaque } = overlay.view.pixelFormat.channels.alpha;
  for (let color = 0; color < colors.length; color++) {
    const { min, max } = channels[colors[color]];
    // More ink is less light, so inks are blended as their complements, as in PDF.
    const [dark, range] = colorSpace.base === "cmyk" ? [max, min - max] : [min, max - min];
    const toAlpha = colors.length - color;
    for (let to = color, from = color; to < end; to += underStride, from += overStride) {
      const share = hasAlpha ? fraction((under[to + toAlpha] - clear) / (opaque - clear)) : 1;
      // A hidden colour takes no part, even if it is not a number.
      if (share === 0) continue;
      const value = over[from];
      const blended = dark + range * blend((under[to] - dark) / range, (value - dark) / range);
      over[from] = share === 1 ? blended : value + (blended - value) * share;
    }
  }
}

/** A blend mode has no meaning for a hue or a chroma, so spaces with such colours are mixed as the RGB that they show. */
export function needsRgb(space: ColorSpace): boolean {
  const { base, toRgb, fromRgb } = space;
  const lights = ["gray", "red", "green", "blue"];
  return !!toRgb && !!fromRgb && base !== "cmyk" && !opaqueColors(space).every((color) => lights.includes(color));
}

function inRgb({ view }: Tile, samples: Float64Array): Tile {
  const converted = interleavedView(rgba64f, view.width, view.height, samples);
  copyAndConvertPixels(view, converted);
  return { view: converted, samples };
}

/** The mix for a backdrop of `pixelFormat`. */
export function mixFor({ colorSpace }: PixelFormat, blend: BlendFunction): Mix {
  if (!needsRgb(colorSpace)) return (backdrop, overlay) => mixColors(blend, backdrop, overlay);
  const [under, over] = [0, 1].map(() => new Float64Array(TILE_PIXELS * rgba64f.channelList.length));
  return (backdrop, overlay) => {
    const mixed = inRgb(overlay, over);
    mixColors(blend, inRgb(backdrop, under), mixed);
    copyAndConvertPixels(mixed.view, overlay.view);
  };
}
