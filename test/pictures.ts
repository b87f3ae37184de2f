// Pictures for the tests of every package above core.
import { createImage, createPixel, generatePixels, gray8, rgba32f, toImage, virtualView } from "@gil-ts/core";
import { randomNumbers, viewsOf } from "../apps/conformance/src/pictures.js";

export function grayImage(rows, pixelFormat = gray8) {
  return toImage(virtualView(pixelFormat, rows[0].length, rows.length, (x, y) => ({ gray: rows[y][x] })));
}

export function rowsOf(view) {
  return [...view.rows()].map((row) => [...row.pixels()].map(({ gray }) => gray));
}

/** Seeded random values over each channel's whole range. */
export function noise(pixelFormat, width, height, seed = 1) {
  const random = randomNumbers(seed);
  const next = ({ min, max }) => min + random() * (max - min);
  const image = createImage(pixelFormat, width, height);
  generatePixels(image, () => createPixel(pixelFormat, pixelFormat.channelList.map(next)));
  return image;
}

/** Smooth waves, with no symmetry that could hide a flip or a swap of colours. */
export function picture(pixelFormat, width, height) {
  const waves = virtualView(rgba32f, width, height, (x, y) => ({
    red: 0.5 + 0.45 * Math.sin(x / 11 + y / 29),
    green: 0.5 + 0.45 * Math.cos(y / 13 - x / 37),
    blue: (x + 2 * y) / (width + 2 * height),
    alpha: pixelFormat.hasAlpha ? 0.6 + 0.4 * Math.cos((x + y) / 17) : 1,
  }));
  return toImage(waves.colorConverted(pixelFormat));
}

/** The same pixels in each kind of view that the conformance suite tries. Only the last is read-only. */
export const storagesOf = (image) => viewsOf(image).map(([, view]) => view);
