import { corrupt } from "@gil-ts/codec";
import {
  type MutableView,
  type PixelFormat,
  rgb8,
  rgb16,
  rgba8,
  rgba16,
  transformChannels,
  type View,
} from "@gil-ts/core";

/** Which bits of a pixel hold each colour. A colour that is not stored has 0. */
export interface BmpMasks {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

const inColorOrder = ({ red, green, blue, alpha }: BmpMasks) => [red, green, blue, alpha];
const shiftOf = (mask: number) => (mask === 0 ? 0 : 31 - Math.clz32(mask & -mask));
const maxOf = (mask: number) => mask >>> shiftOf(mask);

export function checkMasks(masks: BmpMasks, bitsPerPixel: number): void {
  if ((masks.red | masks.green | masks.blue) === 0) throw corrupt("The header's colour masks are all empty.");
  let taken = 0;
  for (const mask of inColorOrder(masks)) {
    const hasGap = (maxOf(mask) & (maxOf(mask) + 1)) !== 0;
    if (hasGap || (mask & taken) !== 0 || mask >= 2 ** bitsPerPixel) {
      throw corrupt(`The colour mask 0x${mask.toString(16)} has a gap, overlaps another or lies outside the pixel.`);
    }
    taken |= mask;
  }
}

/** The format to which the fields are scaled. */
export function fieldsFormat(masks: BmpMasks): PixelFormat {
  const wide = inColorOrder(masks).some((mask) => maxOf(mask) > 255);
  if (masks.alpha === 0) return wide ? rgb16 : rgb8;
  return wide ? rgba16 : rgba8;
}

export function sameMasks(a: BmpMasks, b: BmpMasks): boolean {
  return inColorOrder(a).every((mask, color) => mask === inColorOrder(b)[color]);
}

/** Fills a view of `fieldsFormat(masks)` from a gray one that has the stored word of each pixel. */
export function unpackFields(words: View, masks: BmpMasks, into: MutableView): void {
  const { length: colors, 0: channel } = into.pixelFormat.channelList;
  for (const [color, mask] of inColorOrder(masks).slice(0, colors).entries()) {
    const shift = shiftOf(mask);
    const scale = mask === 0 ? 0 : channel.max / maxOf(mask);
    transformChannels(words, into.nthChannel(color), (word) => ((word & mask) >>> shift) * scale);
  }
}
