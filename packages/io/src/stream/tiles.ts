import {
  copyAndConvertPixels,
  copyPixels,
  createBand,
  GilError,
  type Header,
  imageBytes,
  indexedView,
  type Limits,
  type Point,
  type Size,
  type View,
} from "@gil-ts/core";
import { Call } from "../call.js";
import { placedBands, type RowStream } from "./row-stream.js";

/** Where a tile is: in pixels, and among the others. Those at the right and bottom edges may be smaller. */
export interface TilePlace extends Point, Size {
  readonly column: number;
  readonly row: number;
}

export interface Tile extends TilePlace {
  /** With the image's metadata. It is valid until the next row of tiles is begun. */
  readonly view: View;
}

export interface TileOptions {
  /** The side of a square, or a width and a height. */
  readonly size: number | Size;
  /** One row of tiles is held at a time. */
  readonly limits?: Partial<Limits>;
}

function gridOf({ pixelFormat, width, height }: Header, { size, limits }: TileOptions) {
  const tile = typeof size === "number" ? { width: size, height: size } : size;
  if (![tile?.width, tile?.height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new GilError("INVALID_ARGUMENT", "The size of a tile must be a positive integer, or { width, height }.");
  }
  new Call(undefined, { limits }).reserve(imageBytes(pixelFormat, width, Math.min(height, tile.height)));
  function* placesAt(y: number): Generator<TilePlace> {
    for (let x = 0; x < width; x += tile.width) {
      yield {
        x,
        y,
        width: Math.min(tile.width, width - x),
        height: Math.min(tile.height, height - y),
        column: x / tile.width,
        row: y / tile.height,
      };
    }
  }
  return { strip: createBand(pixelFormat, width, Math.min(height, tile.height)), placesAt };
}

/** Cuts any stream into tiles, row by row. */
export async function* tilesOf(stream: RowStream, options: TileOptions): AsyncGenerator<Tile, void> {
  const { width, height, palette, metadata = {} } = stream.info;
  const { strip, placesAt } = gridOf(stream.info, options);
  const colors = (palette ? indexedView(strip, palette) : strip).withMetadata(metadata);
  for await (const [top, rows] of placedBands(stream)) {
    for (let y = top; y < top + rows.height; ) {
      const offset = y % strip.height;
      const count = Math.min(top + rows.height - y, strip.height - offset);
      copyPixels(rows.subimage(0, y - top, width, count), strip.subimage(0, offset, width, count));
      y += count;
      if (y % strip.height !== 0 && y < height) continue;
      for (const place of placesAt(y - count - offset))
        yield { ...place, view: colors.subimage(place.x, 0, place.width, place.height) };
    }
  }
}

/** Joins tiles into a stream with `header`. `load` gives each tile, in any pixel format, when its row is reached. */
export function stitchTiles(
  header: Omit<Header, "palette">,
  load: (place: TilePlace) => View | Promise<View>,
  options: TileOptions,
): RowStream {
  const { pixelFormat, width, height, metadata } = header;
  const info = { pixelFormat, width, height, metadata };
  const { strip, placesAt } = gridOf(info, options);
  return {
    info,
    async *bands() {
      for (let y = 0; y < height; y += strip.height) {
        for (const place of placesAt(y)) {
          const tile = await load(place);
          if (tile.width !== place.width || tile.height !== place.height) {
            const sizes = `is ${tile.width}×${tile.height}, not ${place.width}×${place.height}`;
            throw new GilError("INVALID_ARGUMENT", `The tile in row ${place.row}, column ${place.column} ${sizes}.`);
          }
          copyAndConvertPixels(tile, strip.subimage(place.x, 0, place.width, place.height));
        }
        yield strip.subband(0, Math.min(strip.height, height - y));
      }
    },
  };
}
