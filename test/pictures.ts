// Pictures for the tests of every package above core.
import {
  createImage,
  createLayout,
  createPixel,
  generatePixels,
  gray8,
  rgba32f,
  toImage,
  virtualView,
  withLayout,
} from "@gil-ts/core";

export function grayImage(rows, pixelFormat = gray8) {
  return toImage(virtualView(pixelFormat, rows[0].length, rows.length, (x, y) => ({ gray: rows[y][x] })));
}

export function rowsOf(view) {
  return [...view.rows()].map((row) => [...row.pixels()].map(({ gray }) => gray));
}

/** Seeded random values over each channel's whole range. */
export function noise(pixelFormat, width, height, seed = 1) {
  let state = seed;
  const next = ({ min, max }) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return min + (state / 2 ** 32) * (max - min);
  };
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

/** The same pixels as planar, padded, reordered, flipped, transposed and virtual views. Only for whole-sample formats. */
export function storagesOf(image) {
  const { pixelFormat, width, height } = image;
  const reversed = withLayout(pixelFormat, createLayout(pixelFormat.colorSpace, pixelFormat.layout.order.toReversed()));
  return [
    toImage(image, { planar: true }),
    toImage(image, { alignment: 64 }),
    toImage(image.colorConverted(reversed)),
    toImage(image.rotated180()).rotated180(),
    toImage(image.transposed()).transposed(),
    virtualView(pixelFormat, width, height, (x, y) => image.at(x, y)),
  ];
}
