import { type Palette, rgb8, rgba8 } from "@gil-ts/core";
import { bytesOf } from "./header.js";

const FIVE_BITS = /* @__PURE__ */ Uint8Array.from({ length: 32 }, (_, value) => Math.round((value * 255) / 31));

/** Stores a 15- or 16-bit colour at `at`, as rgb8 or rgba8. From the top, its bits are ARRRRRGGGGGBBBBB. */
export function storeHighColor(word: number, into: Uint8Array, at: number, hasAlpha: boolean): void {
  into[at] = FIVE_BITS[(word >> 10) & 31];
  into[at + 1] = FIVE_BITS[(word >> 5) & 31];
  into[at + 2] = FIVE_BITS[word & 31];
  if (hasAlpha) into[at + 3] = word & 0x8000 ? 255 : 0;
}

/** The entries of a colour map. */
export function paletteOf(bytes: Uint8Array, entryBits: number, hasAlpha: boolean): Palette {
  const size = bytesOf(entryBits);
  const color = new Uint8Array(4);
  const entries = Array.from({ length: bytes.length / size }, (_, index) => {
    const at = index * size;
    if (size === 2) storeHighColor(bytes[at] | (bytes[at + 1] << 8), color, 0, true);
    else color.set([bytes[at + 2], bytes[at + 1], bytes[at], bytes[at + 3]]);
    const [red, green, blue, alpha] = color;
    return { red, green, blue, ...(hasAlpha && { alpha }) };
  });
  return { pixelFormat: hasAlpha ? rgba8 : rgb8, entries };
}

/** The palette, made opaque if no entry has any alpha. */
export function opaqueIfClear(palette: Palette): Palette {
  if (palette.entries.some(({ alpha }) => alpha > 0)) return palette;
  return { ...palette, entries: palette.entries.map((entry) => ({ ...entry, alpha: 255 })) };
}
