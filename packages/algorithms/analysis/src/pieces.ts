import { type Band, createBand, type PixelFormat, type Region, type Size } from "@gil-ts/core";

/** Pixels in a piece of 8 or 16 bits: enough to hide the cost of a call, and few enough to stay in the cache. */
const SHALLOW_PIXELS = 2 ** 16;
/** Samples in a piece of deeper pixels, each of which may cost a binary search through a whole image's values. */
const DEEP_SAMPLES = 2 ** 15;

/** How many pixels of a format are measured or mapped between two pauses. */
export function piecePixels({ channelList }: PixelFormat): number {
  const { length } = channelList;
  const deep = channelList.some(({ bits }) => bits > 16);
  return Math.ceil(deep ? DEEP_SAMPLES / length : SHALLOW_PIXELS / Math.ceil(length / 4));
}

/** The height of the tallest of `piecesOf`. */
export const pieceRows = ({ width, height }: Size, pixels: number) =>
  Math.min(height, Math.max(1, Math.floor(pixels / width)));

/** Divides an image, in reading order, into pieces of at most `pixels`: bands, or parts of a row that is longer. */
export function* piecesOf(size: Size, pixels: number): Generator<Region, void> {
  const { width, height } = size;
  const rows = pieceRows(size, pixels);
  for (let y = 0; y < height; y += rows) {
    for (let x = 0; x < width; x += pixels)
      yield { x, y, width: Math.min(pixels, width - x), height: Math.min(rows, height - y) };
  }
}

/** `subimage` for a Region. The part of a mutable view is mutable. */
export const partOf = <V>(
  view: { subimage(x: number, y: number, width: number, height: number): V },
  { x, y, width, height }: Region,
): V => view.subimage(x, y, width, height);

/** A source of scratch bands, each valid until the next. */
export function scratchBands<F extends PixelFormat>(pixelFormat: F): (size: Size) => Band<F> {
  // The pieces of an image have only a few widths, but those alternate along a long row, so each keeps its band.
  const bands = new Map<number, Band<F>>();
  return ({ width, height }) => {
    let band = bands.get(width);
    if (!band || band.height < height) {
      band = createBand(pixelFormat, width, height);
      bands.set(width, band);
    }
    return band.height === height ? band : band.subband(0, height);
  };
}
