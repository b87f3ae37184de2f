import {
  bitAlignedFormat,
  type ColorSpace,
  cmyk,
  defineColorSpace,
  gray,
  opaqueColors,
  type PixelFormat,
  packedFormat,
  rgb,
  sampleFormat,
  withExtra,
} from "@gil-ts/core";

export { opaqueColors };

function opaqueSpace(space: ColorSpace): ColorSpace {
  const colors = opaqueColors(space);
  const builtIn = [gray, rgb, cmyk].find((each) => each.name === space.base && `${each.colors}` === `${colors}`);
  return withExtra(builtIn ?? defineColorSpace({ ...space, name: space.base, colors }), space.extra ?? []);
}

/** The channels that a format has for the colours of `space`, in the same kind of storage. */
function narrowed({ channels, storage, bitOrder }: PixelFormat, space: ColorSpace): PixelFormat {
  const list = space.colors.map((color) => channels[color]);
  if (storage === "samples") return sampleFormat(space, list);
  const bits = list.map((channel) => channel.bits);
  return storage === "packed" ? packedFormat(space, bits, { bitOrder }) : bitAlignedFormat(space, bits, { bitOrder });
}

/** The same channels and kind of storage without alpha, in the colour space's order. */
export function withoutAlpha(pixelFormat: PixelFormat): PixelFormat {
  return pixelFormat.hasAlpha ? narrowed(pixelFormat, opaqueSpace(pixelFormat.colorSpace)) : pixelFormat;
}

/** The same colours and alpha, in the same kind of storage, without extra channels: gray16+4 becomes gray16. */
export function withoutExtra(pixelFormat: PixelFormat): PixelFormat {
  const space = pixelFormat.colorSpace.withoutExtra;
  return space ? narrowed(pixelFormat, space) : pixelFormat;
}
