import { type Band, type Context, copyPixels, type OutputDevice, type Writer, type WriterHeader } from "@gil-ts/core";
import { forEachBand, passesOf, passView } from "./adam7.js";
import { reservedBand } from "./band.js";
import { chunkBytes } from "./chunks.js";
import { type Preamble, preambleBytes } from "./preamble.js";
import { type Compression, RowEncoder } from "./row-encoder.js";

async function writePasses(image: Band, encoder: RowEncoder, context: Context): Promise<void> {
  for (const pass of passesOf(image)) {
    encoder.startPass(pass.width);
    await forEachBand(image.pixelFormat, pass, context, (band, top) => {
      copyPixels(passView(image, pass, top, band.height), band);
      return encoder.write(band);
    });
  }
}

export async function openPngWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: Compression & Preamble,
  context: Context,
): Promise<Writer> {
  // The first pass needs the last rows, so an interlaced image is held whole.
  const image = settings.interlace ? reservedBand(header.pixelFormat, header.width, header.height, context) : undefined;
  await device.write(await preambleBytes(header, settings, context));
  const encoder = new RowEncoder(device, header, settings, context);
  let row = 0;
  return {
    async writeRows(rows) {
      if (image) image.bytes.set(rows.bytes, row * image.rowBytes);
      else await encoder.write(rows);
      row += rows.height;
    },
    async finish() {
      if (image) await writePasses(image, encoder, context);
      await encoder.finish();
      await device.write(chunkBytes("IEND"));
    },
    close: () => encoder.close(),
  };
}
