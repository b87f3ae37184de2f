import { type Band, copyPixels, type ReadContext } from "@gil-ts/core";
import { forEachBand, type Pass, passesOf, passView } from "./adam7.js";
import { reservedBand } from "./band.js";
import type { ImageHeader } from "./header.js";
import type { RowDecoder, RowSource } from "./row-decoder.js";

/** Reads the first six passes. A pixel that is lost copies its neighbour from an earlier pass. */
async function readEvenRows(decoder: RowDecoder, header: ImageHeader, context: ReadContext): Promise<Band> {
  const evenRows = reservedBand(header.storedFormat, header.width, Math.ceil(header.height / 2), context);
  const passes = passesOf(header)
    .filter(({ y }) => y % 2 === 0)
    .map((pass): Pass => ({ ...pass, y: pass.y / 2, yStep: pass.yStep / 2 }));
  for (const pass of passes) {
    decoder.startPass(pass.width);
    await forEachBand(header.storedFormat, pass, context, async (band, top) => {
      const count = await decoder.read(band);
      const lost = band.height - count;
      if (lost > 0)
        copyPixels(passView(evenRows, { ...pass, x: 0, y: 0 }, top + count, lost), band.subband(count, lost));
      copyPixels(band, passView(evenRows, pass, top, band.height));
    });
  }
  return evenRows;
}

/** The rows of an interlaced image. It holds the even ones, and the odd ones stream between them. */
export async function deinterlace(decoder: RowDecoder, header: ImageHeader, context: ReadContext): Promise<RowSource> {
  const evenRows = await readEvenRows(decoder, header, context);
  const { rowBytes } = evenRows;
  decoder.startPass(header.width);
  let y = 0;
  return {
    async read(into) {
      for (let row = 0; row < into.height; row++, y++) {
        await context.pause();
        if (y % 2 === 1 && (await decoder.read(into.subband(row, 1))) === 1) continue;
        const start = (y >> 1) * rowBytes;
        into.bytes.set(evenRows.bytes.subarray(start, start + rowBytes), row * rowBytes);
      }
      return into.height;
    },
    skip(count) {
      const oddRows = ((y + count) >> 1) - (y >> 1);
      y += count;
      return decoder.skip(oddRows);
    },
  };
}
