import {
  type Band,
  type Context,
  copyPixels,
  createBand,
  type Header,
  imageBytes,
  type OutputDevice,
  type Reader,
  type ReaderInfo,
  type View,
  type Writer,
} from "@gil-ts/core";
import { corrupt } from "./errors.js";

/**
 * A Reader for a decoder that only knows whole images. `decode` runs when the first pixel is wanted, and gives a view
 * compatible with `info.pixelFormat`. It should reserve the memory that it will use.
 */
export function wholeImageReader<Details>(
  info: ReaderInfo<Details>,
  decode: () => View | Promise<View>,
): Reader<Details> {
  let image: View | undefined;
  let row = 0;

  async function decoded(): Promise<View> {
    const view = await decode();
    if (view.width === info.width && view.height === info.height) return view;
    throw corrupt(`The header says ${info.width}×${info.height}, but the pixels are ${view.width}×${view.height}.`);
  }

  async function copy(x: number, y: number, into: Band): Promise<void> {
    image ??= await decoded();
    copyPixels(image.subimage(x, y, into.width, into.height), into);
  }

  return {
    info,
    async readRows(into) {
      await copy(0, row, into);
      row += into.height;
    },
    async skipRows(count) {
      row += count;
    },
    readRegion: ({ x, y }, into) => copy(x, y, into),
    close() {
      image = undefined;
    },
  };
}

/** A Writer for an encoder that only knows whole images. `encode` gets all the rows to keep, and gives the file. */
export function wholeImageWriter(
  device: OutputDevice,
  { pixelFormat, width, height }: Header,
  context: Context,
  encode: (image: Band) => Uint8Array | Promise<Uint8Array>,
): Writer {
  context.reserve(imageBytes(pixelFormat, width, height));
  const image = createBand(pixelFormat, width, height);
  let row = 0;
  return {
    async writeRows(rows) {
      image.bytes.set(rows.bytes, row * image.rowBytes);
      row += rows.height;
    },
    async finish() {
      await device.write(await encode(image));
    },
  };
}
