import {
  bitAlignedFormat,
  type ColorSpace,
  cmyk,
  defineColorSpace,
  gray,
  type PixelFormat,
  packedFormat,
  rgb,
  sampleFormat,
} from "@gil-ts/core";

/** The colours of a space, in its order, without alpha. */
export const opaqueColors = ({ colors }: ColorSpace): string[] => colors.filter((color) => color !== "alpha");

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
