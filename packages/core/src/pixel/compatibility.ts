import { sameChannel } from "../channel/channel.js";
import { sameColorSpace } from "../color/color-space.js";
import { GilError } from "../error.js";
import type { colorsOf, PixelFormat, pixelsOf } from "./pixel-format.js";

/** The formats whose pixels can be copied to and from `F`: any layout or storage of its colours and channels. */
export type CompatibleFormat<F extends PixelFormat> = PixelFormat & {
  [pixelsOf]?(signature: [F["colorSpace"]["name"], F["channels"]]): void;
};

/** The formats in the colour space of `F`, whatever their channels. */
export type SameColorSpace<F extends PixelFormat> = PixelFormat & {
  [colorsOf]?(signature: F["colorSpace"]["name"]): void;
};

/** Whether two formats have the same colour space and, colour by colour, the same channel. */
export function compatible(a: PixelFormat, b: PixelFormat): boolean {
  return (
    sameColorSpace(a.colorSpace, b.colorSpace) &&
    a.channelList.every((channel, index) => sameChannel(channel, b.channelList[index]))
  );
}

export function checkCompatible(a: PixelFormat, b: PixelFormat, advice: string): void {
  if (!compatible(a, b)) throw new GilError("INCOMPATIBLE", `${a.name} and ${b.name} are not compatible. ${advice}`);
}

export function checkSameColorSpace(a: PixelFormat, b: PixelFormat): void {
  if (sameColorSpace(a.colorSpace, b.colorSpace)) return;
  throw new GilError("INCOMPATIBLE", `${a.name} and ${b.name} have different colours. Use colorConverted on one.`);
}
