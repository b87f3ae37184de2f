import { createBand, type Region, type View } from "@gil-ts/core";
import { checkRegion } from "../region.js";
import { type RowStream, rowsPerBand } from "./row-stream.js";

/** The rows of a stream from `first` on. */
export async function* bandsFrom(stream: RowStream, first: number): AsyncGenerator<View> {
  let left = stream.skipRows ? 0 : first;
  if (first > 0) await stream.skipRows?.(first);
  for await (const rows of stream.bands()) {
    if (left < rows.height) yield left === 0 ? rows : rows.subimage(0, left, rows.width, rows.height - left);
    left = Math.max(0, left - rows.height);
  }
}

/** A rectangle of a stream. Nothing below it is read, and from a tiled file only the tiles that it touches. */
export function cropRows(stream: RowStream, region: Region): RowStream {
  checkRegion(region, stream.info);
  const { x, y, width, height } = region;
  const { pixelFormat, palette, metadata } = stream.info;
  const info = { pixelFormat, palette, metadata, width, height };

  async function* byRegion(): AsyncGenerator<View> {
    const band = createBand(pixelFormat, width, Math.min(height, rowsPerBand(info)));
    for (let top = 0; top < height; top += band.height) {
      const rows = band.subband(0, Math.min(band.height, height - top));
      await stream.readRegion?.({ x, y: y + top }, rows);
      yield rows;
    }
  }

  async function* byRows(): AsyncGenerator<View> {
    let left = height;
    for await (const rows of bandsFrom(stream, y)) {
      yield rows.subimage(x, 0, width, Math.min(left, rows.height));
      left -= rows.height;
      if (left <= 0) return;
    }
  }

  return { info, bands: stream.readRegion && width < stream.info.width ? byRegion : byRows };
}
