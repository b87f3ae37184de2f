import {
  gray1,
  gray2,
  gray4,
  gray8,
  gray16,
  grayAlpha8,
  grayAlpha16,
  type PixelFormat,
  rgb8,
  rgb16,
  rgba8,
  rgba16,
} from "@gil-ts/core";

export type ColorType = "gray" | "rgb" | "palette" | "grayAlpha" | "rgba";

/** IHDR's number for each colour type, and how a pixel is stored at each bit depth that the type allows. */
export const COLOR_TYPES: Record<ColorType, { code: number; byDepth: Partial<Record<number, PixelFormat>> }> = {
  gray: { code: 0, byDepth: { 1: gray1, 2: gray2, 4: gray4, 8: gray8, 16: gray16 } },
  rgb: { code: 2, byDepth: { 8: rgb8, 16: rgb16 } },
  palette: { code: 3, byDepth: { 1: gray1, 2: gray2, 4: gray4, 8: gray8 } },
  grayAlpha: { code: 4, byDepth: { 8: grayAlpha8, 16: grayAlpha16 } },
  rgba: { code: 6, byDepth: { 8: rgba8, 16: rgba16 } },
};

/** The colour type that holds such pixels without a palette. */
export const colorTypeOf = ({ channelList }: PixelFormat) =>
  (["gray", "grayAlpha", "rgb", "rgba"] as const)[channelList.length - 1];

export const pixelFormats = [gray1, gray2, gray4, gray8, gray16, grayAlpha8, grayAlpha16, rgb8, rgb16, rgba8, rgba16];

export const bitDepthOf = ({ bitsPerPixel, channelList }: PixelFormat) => bitsPerPixel / channelList.length;
