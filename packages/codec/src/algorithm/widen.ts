import {
  type Channel,
  type ColorSpace,
  cmyk,
  cmyka,
  convertPixel,
  equalColors,
  gray,
  grayAlpha,
  type PixelFormat,
  rgb,
  rgba,
  rgba8,
  sampleFormat,
  uint8,
  uint16,
  uint32,
  withExtra,
} from "@gil-ts/core";
import { colorIn, type Paint } from "./color.js";
import { opaqueColors } from "./without-alpha.js";

/** What a pixel format must have room for, besides the values between those that it has. */
export interface Room {
  readonly color?: boolean;
  readonly alpha?: boolean;
}

/** With fewer levels than this, a blend of two of them is visibly wrong. */
const MIN_LEVELS = 128;

const isShallow = ({ integer, min, max }: Channel) => integer && max - min + 1 < MIN_LEVELS;

function spaceWith({ colorSpace, hasAlpha }: PixelFormat, { color, alpha }: Room): ColorSpace {
  const { base, toRgb, extra = [] } = colorSpace;
  const staysGray = base === "gray" && !color;
  if (!toRgb || ((hasAlpha || !alpha) && (base !== "gray" || staysGray))) return colorSpace;
  const [opaque, withAlpha] = staysGray ? [gray, grayAlpha] : base === "cmyk" ? [cmyk, cmyka] : [rgb, rgba];
  return withExtra(hasAlpha || alpha ? withAlpha : opaque, extra);
}

/**
 * A pixel format in which blends of these pixels can be held: 1-bit gray becomes gray8, and rgb565 rgb8. It is the one
 * given if that will do. A plan names it in `prefers`.
 */
export function widened(pixelFormat: PixelFormat, room: Room = {}): PixelFormat {
  const { channelList, storage, colorSpace } = pixelFormat;
  const space = spaceWith(pixelFormat, room);
  const shallow = channelList.some(isShallow);
  if (space === colorSpace && !shallow) return pixelFormat;
  const [first] = channelList;
  const uniform = storage === "samples" && !shallow && channelList.every(({ name }) => name === first.name);
  const whole = [uint8, uint16].find(({ bits }) => channelList.every((each) => each.bits <= bits)) ?? uint32;
  return sampleFormat(space, uniform ? first : whole);
}

/** A pixel format that holds these pixels and a colour: gray becomes RGB for red, and RGB gains alpha for "transparent". */
export function widenedFor(pixelFormat: PixelFormat, paint: Paint | undefined): PixelFormat {
  const { colorSpace } = pixelFormat;
  if (paint === undefined || !colorSpace.toRgb) return pixelFormat;
  // A pixel of the format's own colours is in the format's own ranges.
  if (typeof paint !== "string" && opaqueColors(colorSpace).every((color) => color in paint)) return pixelFormat;
  const wanted = colorIn(rgba8, paint);
  if (equalColors(convertPixel(colorIn(pixelFormat, paint), pixelFormat, rgba8), wanted)) return pixelFormat;
  const { red, green, blue, alpha } = wanted;
  return widened(pixelFormat, { color: red !== green || green !== blue, alpha: alpha < 255 });
}
