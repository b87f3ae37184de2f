import {
  bitAlignedFormat,
  type ColorSpace,
  cmyk,
  defineColorSpace,
  gray,
  type PixelFormat,
  packedFormat,
  rgb,
  type SampleFormat,
  sampleFormat,
} from "@gil-ts/core";

interface OpaqueSpaces {
  grayAlpha: typeof gray;
  rgba: typeof rgb;
  cmyka: typeof cmyk;
}

/** The format that `flatten` gives: exact for gray, RGB and CMYK in whole samples, and for formats without alpha. */
export type WithoutAlpha<F extends PixelFormat> = F extends unknown
  ? "alpha" extends keyof F["channels"]
    ? [F["colorSpace"]["name"], F["storage"]] extends [infer Name extends keyof OpaqueSpaces, "samples"]
      ? SampleFormat<OpaqueSpaces[Name], F["channels"][Exclude<keyof F["channels"], "alpha">]>
      : PixelFormat
    : F
  : never;

export const opaqueColors = ({ colors }: ColorSpace) => colors.filter((color) => color !== "alpha");

function opaqueSpace(space: ColorSpace): ColorSpace {
  const colors = opaqueColors(space);
  const builtIn = [gray, rgb, cmyk].find((each) => each.name === space.base && `${each.colors}` === `${colors}`);
  return builtIn ?? defineColorSpace({ ...space, name: space.base, colors });
}

/** The same channels and kind of storage without alpha, in the colour space's order. */
export function withoutAlpha(pixelFormat: PixelFormat): PixelFormat {
  const { hasAlpha, colorSpace, channels, storage, bitOrder } = pixelFormat;
  if (!hasAlpha) return pixelFormat;
  const space = opaqueSpace(colorSpace);
  const list = space.colors.map((color) => channels[color]);
  if (storage === "samples") return sampleFormat(space, list);
  const bits = list.map((channel) => channel.bits);
  return storage === "packed" ? packedFormat(space, bits, { bitOrder }) : bitAlignedFormat(space, bits, { bitOrder });
}
