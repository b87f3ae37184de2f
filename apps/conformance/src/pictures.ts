import {
  type Band,
  copyPixels,
  createBand,
  createLayout,
  createPixel,
  type PixelFormat,
  toImage,
  type View,
  virtualView,
  withLayout,
} from "@gil-ts/core";

/** Numbers from 0 up to 1 that are the same in every run. */
export function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function toBand(view: View) {
  const band = createBand(view.pixelFormat, view.width, view.height);
  copyPixels(view, band);
  return band;
}

/** `share` gives each colour as a fraction of its range. */
export function paint(
  pixelFormat: PixelFormat,
  width: number,
  height: number,
  share: (x: number, y: number, color: number) => number,
) {
  const band = createBand(pixelFormat, width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const values = pixelFormat.channelList.map(({ min, max }, color) => min + share(x, y, color) * (max - min));
      band.set(x, y, createPixel(pixelFormat, values));
    }
  }
  return band;
}

/** Noise, runs that cross rows, small steps and both ends of the range, so that a codec takes each of its paths. */
export function variedPicture(pixelFormat: PixelFormat, width: number, height: number) {
  const random = randomNumbers(width * 1000 + height);
  return paint(pixelFormat, width, height, (x, y, color) => {
    const part = y % 12;
    if (part === 2 || part === 3) return ((color + 1) * 0.23) % 1;
    if (part === 5) return ((x + 40 * color) % 256) / 255;
    return part === 7 ? (Math.floor(x / 3) >> color) & 1 : random();
  });
}

/** Slow waves, with no symmetry that could hide a flip or a swap of colours. */
export function smoothPicture(pixelFormat: PixelFormat, width: number, height: number) {
  return paint(pixelFormat, width, height, (x, y, color) => 0.5 + 0.4 * Math.sin(x / 31 + y / 43 + 1.9 * color + 0.5));
}

/** Makes every fifth pixel transparent black and the others opaque, for a format that has no partial alpha. */
export function cutHoles(picture: Band): void {
  const { channels, colorSpace } = picture.pixelFormat;
  const hole = Object.fromEntries(colorSpace.colors.map((color) => [color, 0]));
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++)
      picture.set(x, y, (x + 2 * y) % 5 === 4 ? hole : { ...picture.at(x, y), alpha: channels.alpha.max });
  }
}

/** The same pixels, held in each way that a view can hold them. Only the last is read-only. */
export function viewsOf(image: View): [kind: string, view: View][] {
  const { pixelFormat, width, height } = image;
  const virtual = (scale: number) =>
    virtualView(pixelFormat, scale * width, height, (x, y) => image.at(Math.floor(x / scale), y));
  const views: [string, View][] = [
    ["padded", toImage(image, { alignment: 64 })],
    ["flipped", toImage(image.rotated180()).rotated180()],
    ["transposed", toImage(image.transposed()).transposed()],
    ["subsampled", toImage(virtual(2)).subsampled(2, 1)],
    ["virtual", virtual(1)],
  ];
  if (pixelFormat.storage !== "samples") return views;
  const reversed = withLayout(pixelFormat, createLayout(pixelFormat.colorSpace, pixelFormat.layout.order.toReversed()));
  return [
    ["planar", toImage(image, { planar: true })],
    ["reordered", toImage(image.colorConverted(reversed))],
    ...views,
  ];
}
