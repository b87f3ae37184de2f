import type { Size } from "@gil-ts/core";

/** For each position along one side: the nearest position that has the neighbouring stored sample. */
function neighbours(length: number, halved: boolean): Int32Array {
  return Int32Array.from({ length }, (_, at) =>
    halved ? Math.max(0, Math.min(length - 1, at + (at & 1 ? 1 : -1))) : at,
  );
}

/** utif repeats subsampled components, which leaves steps at edges. This interpolates one, in place, as libjpeg does. */
export function smoothComponent(
  samples: Uint8ClampedArray,
  { width, height }: Size,
  components: number,
  component: number,
  halved: { readonly x: boolean; readonly y: boolean },
): void {
  if (!halved.x && !halved.y) return;
  const plane = new Uint8Array(width * height);
  for (let at = 0; at < plane.length; at++) plane[at] = samples[at * components + component];
  const [columns, rows] = [neighbours(width, halved.x), neighbours(height, halved.y)];
  for (let y = 0; y < height; y++) {
    const [near, far] = [y * width, rows[y] * width];
    for (let x = 0; x < width; x++) {
      const sum = 9 * plane[near + x] + 3 * (plane[near + columns[x]] + plane[far + x]) + plane[far + columns[x]];
      // Halves go up and down by turns, so that rounding adds no tint.
      const bias = halved.x && halved.y ? 8 - (x & 1) : 4 + 4 * ((halved.x ? x : y) & 1);
      samples[(near + x) * components + component] = (sum + bias) >> 4;
    }
  }
}
