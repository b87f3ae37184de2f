import { sameChannel, uint8, uint16 } from "../channel/channel.js";
import { gray, rgb, sameBase } from "../color/color-space.js";
import type { PixelFormat } from "../pixel/pixel-format.js";

/**
 * What a step does, if the kernels can do the same to the bit.
 * - pick: each colour is the input's own or its gray, and a new alpha is opaque.
 * - fade: four bytes lose their alpha, and are multiplied by it.
 * - gray: three bytes become their weighted mean.
 */
export type Recipe = "pick" | "fade" | "gray";

/** The recipe of the built-in conversion between two formats. */
export function recipeOf(from: PixelFormat, to: PixelFormat): Recipe | undefined {
  const channels = [...from.channelList, ...to.channelList];
  const bytes = channels.every((channel) => sameChannel(channel, uint8));
  if (!bytes && !channels.every((channel) => sameChannel(channel, uint16))) return undefined;
  const [fromRgb, toRgb] = [sameBase(from.colorSpace, rgb), sameBase(to.colorSpace, rgb)];
  if (from.hasAlpha && !to.hasAlpha) return bytes && fromRgb && toRgb ? "fade" : undefined;
  if (sameBase(from.colorSpace, to.colorSpace) || (toRgb && sameBase(from.colorSpace, gray))) return "pick";
  return bytes && fromRgb && !to.hasAlpha && sameBase(to.colorSpace, gray) ? "gray" : undefined;
}
