import {
  copyPixels,
  createImage,
  GilError,
  type Header,
  type Image,
  type IndexedView,
  imageBytes,
  indexedView,
  type Limits,
  type MutableView,
  type Point,
  tightRowBytes,
  type View,
} from "@gil-ts/core";
import { Call } from "../call.js";

/** An image that goes by once, top to bottom. An open reader is one. */
export interface RowStream {
  /** With a palette, the rows are indices. */
  readonly info: Header;
  /** Each band is valid until the next is asked for, and nothing is read before then. */
  bands(): AsyncIterable<View>;
  /** These let a crop pass over what it does not need. */
  skipRows?(count: number): Promise<void>;
  readRegion?(origin: Point, into: MutableView): Promise<void>;
}

const BAND_BYTES = 2 ** 20;

/** How many rows of a header make a band. */
export const rowsPerBand = ({ pixelFormat, width }: Header) =>
  Math.ceil(BAND_BYTES / Math.max(1, tightRowBytes(pixelFormat, width)));

/** The header of a view's rows, in which a palette goes with the format of the indices. */
export function headerOf({ pixelFormat, width, height, metadata, palette, indices }: View): Header {
  return { pixelFormat: indices?.pixelFormat ?? pixelFormat, width, height, metadata, ...(palette && { palette }) };
}

/** A view as a stream. */
export function rowsOf(view: View): RowStream {
  const info = headerOf(view);
  const rows = view.indices ?? view;
  // Whole blocks keep the copy of a rotated view fast.
  const step = 64 * Math.ceil(rowsPerBand(info) / 64);
  return {
    info,
    async *bands() {
      for (let top = 0; top < view.height; top += step)
        yield rows.subimage(0, top, view.width, Math.min(step, view.height - top));
    },
  };
}

/** A stream's bands, each with the number of its first row. It fails if they do not add up to the image. */
export async function* placedBands(stream: RowStream): AsyncGenerator<[top: number, rows: View]> {
  const { height } = stream.info;
  let top = 0;
  for await (const rows of stream.bands()) {
    yield [top, rows];
    top += rows.height;
  }
  if (top !== height)
    throw new GilError("INVALID_ARGUMENT", `The stream gave ${top} of its ${height} rows. It can be used only once.`);
}

/** All of a stream, as an image, or as an indexed view if it has a palette. */
export async function collectRows(
  stream: RowStream,
  options: { readonly limits?: Partial<Limits> } = {},
): Promise<Image | IndexedView> {
  const { pixelFormat, width, height, metadata, palette } = stream.info;
  new Call(undefined, options).reserve(imageBytes(pixelFormat, width, height));
  const image = createImage(pixelFormat, width, height, { metadata });
  for await (const [top, rows] of placedBands(stream)) copyPixels(rows, image.subimage(0, top, width, rows.height));
  return palette ? indexedView(image, palette) : image;
}
