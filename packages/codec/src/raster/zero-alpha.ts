import { option } from "@gil-ts/core";
import type { RasterLayout } from "./layout.js";

/** The read setting of formats whose writers often leave room for alpha, and fill it with zeros. */
export const zeroAlphaOption = /* @__PURE__ */ option.choice(["auto", "opaque", "transparent"], {
  summary: "what an image is whose alpha is zero everywhere; auto goes by how firmly the file declares alpha",
  default: "auto",
});

export type ZeroAlpha = NonNullable<typeof zeroAlphaOption.default>;

/** Whether alpha that is zero everywhere counts as opaque, in a file that does or does not declare it firmly. */
export const zeroIsOpaque = (setting: ZeroAlpha, declared: boolean) =>
  setting === "auto" ? !declared : setting === "opaque";

/** The bytes of a little-endian pixel that have bits of `mask`. */
function maskedBytes(mask: number): { offset: number; bits: number }[] {
  return [0, 1, 2, 3].map((offset) => ({ offset, bits: (mask >>> (8 * offset)) & 255 })).filter(({ bits }) => bits);
}

export function anyBitSet(rows: Uint8Array, { pixelFormat, width, rowBytes }: RasterLayout, mask: number): boolean {
  const step = pixelFormat.bitsPerPixel / 8;
  return maskedBytes(mask).some(({ offset, bits }) => {
    for (let start = offset; start < rows.length; start += rowBytes) {
      for (let at = start, end = start + width * step; at < end; at += step) if (rows[at] & bits) return true;
    }
    return false;
  });
}

export function setBits(rows: Uint8Array, { pixelFormat, width, rowBytes }: RasterLayout, mask: number): void {
  const step = pixelFormat.bitsPerPixel / 8;
  for (const { offset, bits } of maskedBytes(mask)) {
    for (let start = offset; start < rows.length; start += rowBytes) {
      for (let at = start, end = start + width * step; at < end; at += step) rows[at] |= bits;
    }
  }
}
