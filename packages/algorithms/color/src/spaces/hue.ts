// What HSV and HSL share: the hexagon of hues.
import { float32, scopedChannel, type UnitRgb } from "@gil-ts/core";

export const degrees = /* @__PURE__ */ scopedChannel(float32, 0, 360);

/** A hue this close to a full turn would be stored in a float32 as 360°. */
const FULL_TURN = 1 - 2 ** -24;

/** In turns from red, and 0 for gray. `max` is the largest of the three colours, and `chroma` their spread. */
export function hueOf(red: number, green: number, blue: number, max: number, chroma: number): number {
  if (chroma === 0) return 0;
  const sixths =
    max === red ? (green - blue) / chroma : max === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  const turns = sixths < 0 ? sixths / 6 + 1 : sixths / 6;
  return turns >= FULL_TURN ? 0 : turns;
}

const clamped = (value: number) => Math.min(1, Math.max(0, value));

/** The colour of a hue, which wraps around, whose smallest component is `min`. */
export function rgbOf(hue: number, chroma: number, min: number): UnitRgb {
  const sixths = 6 * (hue - Math.floor(hue));
  return {
    red: min + chroma * clamped(Math.abs(sixths - 3) - 1),
    green: min + chroma * clamped(2 - Math.abs(sixths - 2)),
    blue: min + chroma * clamped(2 - Math.abs(sixths - 4)),
  };
}
