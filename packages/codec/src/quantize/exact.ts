import { ColorTable, visible } from "./color-table.js";

/**
 * Sets `indices` and gives the palette if the pixels have no more than `colors` colours, which is at most 256. Otherwise
 * it gives undefined, and `indices` means nothing. Pixels and entries are packed as `quantize` describes.
 */
export function exactPalette(pixels: Uint32Array, indices: Uint8Array, colors = 256): Uint32Array | undefined {
  const table = new ColorTable(colors);
  let index = 0;
  for (let at = 0; at < pixels.length; at++) {
    if (at === 0 || pixels[at] !== pixels[at - 1]) index = table.numberOf(visible(pixels[at]));
    if (index < 0) return undefined;
    indices[at] = index;
  }
  return table.colors.slice(0, table.count);
}
