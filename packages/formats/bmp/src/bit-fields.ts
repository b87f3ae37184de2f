import { corrupt } from "@gil-ts/codec";
import { type Band, type PixelFormat, rgb8, rgb16, rgba8, rgba16 } from "@gil-ts/core";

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

/** Fills a band of `fieldsFormat(masks)` from one word for each pixel. */
export function unpackFields(words: Uint32Array, masks: BmpMasks, { samples, pixelFormat }: Band): void {
  const { length: colors, 0: channel } = pixelFormat.channelList;
  for (const [color, mask] of inColorOrder(masks).slice(0, colors).entries()) {
    const shift = shiftOf(mask);
    const scale = mask === 0 ? 0 : channel.max / maxOf(mask);
    for (let pixel = 0, at = color; at < samples.length; pixel++, at += colors) {
      samples[at] = ((words[pixel] & mask) >>> shift) * scale + 0.5;
    }
  }
}
