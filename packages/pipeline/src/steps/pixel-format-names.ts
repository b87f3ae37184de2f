import {
  abgr,
  argb,
  bgr,
  bgra,
  cmyk,
  cmyka,
  type FormatTag,
  float32,
  float64,
  gray,
  gray1,
  gray2,
  gray4,
  grayAlpha,
  int8,
  int16,
  int32,
  type PixelFormat,
  packedFormat,
  rgb,
  rgba,
  sampleFormat,
  uint8,
  uint16,
  uint32,
} from "@gil-ts/core";

/** Finds a pixel format by its name, in any case. */
export type PixelFormatNames = (name: string) => PixelFormat | undefined;

/** Core freezes the pixel formats that it makes, which tells them from a lookalike in a recipe from outside. */
export const isPixelFormat = (value: unknown): value is PixelFormat =>
  Array.isArray((value as PixelFormat | undefined)?.channelList) && Object.isFrozen(value);

/** Those that core exports, and the 16-bit ones of BMP and TGA. */
function* builtIns(): Generator<PixelFormat> {
  for (const channel of [uint8, uint16, float32, uint32, float64, int8, int16, int32])
    for (const layout of [gray, rgb, rgba, grayAlpha, cmyk, cmyka, bgr, bgra, argb, abgr])
      yield sampleFormat(layout, channel);
  yield* [gray1, gray2, gray4, packedFormat(rgb, [5, 6, 5]), packedFormat(bgr, [5, 6, 5])];
  yield* [packedFormat(bgr, [5, 5, 5]), packedFormat(bgra, [5, 5, 5, 1]), packedFormat(bgra, [4, 4, 4, 4])];
}

/** Knows the built-in pixel formats, and those that `tags` list. */
export function pixelFormatNames(tags: readonly FormatTag[]): PixelFormatNames {
  const listed = tags.flatMap(({ read, write }) => [...(read?.pixelFormats ?? []), ...(write?.pixelFormats ?? [])]);
  return (name) => {
    for (const known of [builtIns(), listed])
      for (const pixelFormat of known) if (pixelFormat.name.toLowerCase() === name.toLowerCase()) return pixelFormat;
    return undefined;
  };
}
