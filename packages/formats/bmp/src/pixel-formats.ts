import {
  bgr,
  bgr8,
  bgr565,
  bgra,
  bgra8,
  gray1,
  gray2,
  gray4,
  gray8,
  type Palette,
  type PixelFormat,
  packedFormat,
  rgb8,
} from "@gil-ts/core";
import type { BmpMasks } from "./bit-fields.js";

export const bgr555 = /* @__PURE__ */ packedFormat(bgr, [5, 5, 5]);
export const bgra5551 = /* @__PURE__ */ packedFormat(bgra, [5, 5, 5, 1]);
export const bgra4444 = /* @__PURE__ */ packedFormat(bgra, [4, 4, 4, 4]);

export const INDEX_FORMATS: { readonly [bits: number]: PixelFormat | undefined } = {
  1: gray1,
  2: gray2,
  4: gray4,
  8: gray8,
};

/** The usual pixels without a palette. Each has blue in its lowest bits. */
export const DIRECT_FORMATS: readonly PixelFormat[] = [bgr8, bgra8, bgr565, bgr555, bgra5551, bgra4444];

/** The masks that describe one of `DIRECT_FORMATS`. */
export function masksOfFormat({ layout, channels }: PixelFormat): BmpMasks {
  const masks = { red: 0, green: 0, blue: 0, alpha: 0 };
  let shift = 0;
  for (const color of layout.order) {
    Object.assign(masks, { [color]: channels[color].max * 2 ** shift });
    shift += channels[color].bits;
  }
  return masks;
}

/** Even steps from black to white, one for each index of `bits`: the only way that BMP has to hold gray. */
export function grayRamp(bits: number): Palette<typeof rgb8> {
  const entries = Array.from({ length: 2 ** bits }, (_, index) => {
    const gray = (index * 255) / (2 ** bits - 1);
    return { red: gray, green: gray, blue: gray };
  });
  return { pixelFormat: rgb8, entries };
}

/** `entries` are 8-bit RGB. */
export function isGrayRamp({ entries }: Palette, bits: number): boolean {
  if (entries.length !== 2 ** bits) return false;
  return grayRamp(bits).entries.every(({ red: gray }, index) => {
    const { red, green, blue } = entries[index];
    return red === gray && green === gray && blue === gray;
  });
}
