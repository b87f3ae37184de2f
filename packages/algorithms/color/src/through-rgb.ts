// Adjusts pixels of any colour space as the RGB that they show.
import { copyAndConvertPixels, type Pixel, type PixelFormat, type Rgba64f, rgba64f } from "@gil-ts/core";
import type { Fill } from "./map-plan.js";

type Adjustment = (pixel: Pixel<Rgba64f>) => Pixel<Rgba64f>;

/** Whether these pixels can be converted to RGB and back. */
export const goesThroughRgb = ({ colorSpace }: PixelFormat): boolean => !!colorSpace.toRgb && !!colorSpace.fromRgb;

const clamp = (fraction: number) => Math.min(1, Math.max(0, fraction));

function clamped(adjust: Adjustment): Adjustment {
  return (pixel) => {
    const { red, green, blue, alpha } = adjust(pixel);
    return { red: clamp(red), green: clamp(green), blue: clamp(blue), alpha };
  };
}

/** Fills pixels of `pixelFormat` by an adjustment of red, green and blue from 0 to 1. */
export function throughRgb({ channelList }: PixelFormat, adjust: Adjustment): Fill {
  // Saturating in the other space instead would shift hues.
  const bounded = channelList[0].integer ? clamped(adjust) : adjust;
  return (source, target) => copyAndConvertPixels(source.colorConverted(rgba64f).mapped(rgba64f, bounded), target);
}
