import {
  type Band,
  type Context,
  copyPixels,
  GilError,
  type OutputDevice,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import { forEachBand, passesOf, passView } from "./adam7.js";
import { reservedBand } from "./band.js";
import { chunkBytes, MAX_INTEGER, uint32Bytes } from "./chunks.js";
import { frameControlChunk } from "./frame-control.js";
import { fullPreambleBytes, type Preamble } from "./full-preamble.js";
import { type Compression, RowEncoder } from "./row-encoder.js";

/** The milliseconds for which a page without `metadata.frame` is shown. */
const DEFAULT_DELAY = 100;

async function writePasses(image: Band, encoder: RowEncoder, context: Context): Promise<void> {
  for (const pass of passesOf(image)) {
    encoder.startPass(pass.width);
    await forEachBand(image.pixelFormat, pass, context, (band, top) => {
      copyPixels(passView(image, pass, top, band.height), band);
      return encoder.write(band);
    });
  }
}

/** What every frame shares, because IHDR and PLTE are written once. */
const shapeOf = ({ width, height, pixelFormat, palette }: WriterHeader) =>
  JSON.stringify([width, height, pixelFormat.id, palette?.entries]);

export async function openPngWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: Compression & Preamble,
  context: Context,
): Promise<Writer> {
  const { pageCount = 1, metadata } = header;
  const poster = metadata.frame?.poster;
  // The first pass needs the last rows, so an interlaced image is held whole.
  const image = settings.interlace ? reservedBand(header.pixelFormat, header.width, header.height, context) : undefined;
  let [page, row, sequence] = [0, 0, 0];
  const startFrame = ({ metadata: { frame } }: WriterHeader) =>
    device.write(frameControlChunk(sequence++, header, frame?.delay ?? DEFAULT_DELAY));
  const writeData = (bytes: Uint8Array) =>
    device.write(page > 0 ? chunkBytes("fdAT", uint32Bytes(sequence++), bytes) : chunkBytes("IDAT", bytes));

  await device.write(await fullPreambleBytes(header, settings, context));
  if (pageCount > 1) {
    const counts = [poster ? pageCount - 1 : pageCount, Math.min(metadata.frame?.loopCount ?? 0, MAX_INTEGER)];
    await device.write(chunkBytes("acTL", ...counts.map(uint32Bytes)));
    if (!poster) await startFrame(header);
  }
  const encoder = new RowEncoder(writeData, header, settings, context);

  async function endPage(last: boolean): Promise<void> {
    if (last !== (page + 1 === pageCount)) {
      const advice = "A PNG states its number of frames first, so pageCount must give it";
      throw new GilError("INVALID_ARGUMENT", `${advice}. It is ${pageCount}, which is too ${last ? "many" : "few"}.`);
    }
    if (image) await writePasses(image, encoder, context);
    await encoder.finish();
  }

  return {
    async writeRows(rows) {
      if (image) image.bytes.set(rows.bytes, row * image.rowBytes);
      else await encoder.write(rows);
      row += rows.height;
    },
    async nextPage(next) {
      await endPage(false);
      if (shapeOf(next) !== shapeOf(header))
        throw new GilError("INCOMPATIBLE", "The frames of a PNG must share one size, pixel format and palette.");
      [page, row] = [page + 1, 0];
      encoder.startPass(header.width);
      await startFrame(next);
    },
    async finish() {
      await endPage(true);
      await device.write(chunkBytes("IEND"));
    },
    close: () => encoder.close(),
  };
}
