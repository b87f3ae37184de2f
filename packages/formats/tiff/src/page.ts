import { GilError, type InputDevice, type ReadContext, type ReaderInfo } from "@gil-ts/core";
import { minimumFileBytes } from "./chunk-size.js";
import { type Colors, readColors } from "./colors.js";
import { type Directory, readDirectory } from "./directory.js";
import { TiffFile } from "./file.js";
import { detailsOf, type Layout, readLayout, type TiffDetails } from "./layout.js";
import { readMetadata } from "./metadata.js";
import { findPages } from "./page-chain.js";

/** All that is known of one image in a file before its pixels are read. */
export interface Page {
  readonly file: TiffFile;
  readonly directory: Directory;
  readonly layout: Layout;
  readonly colors: Colors;
  readonly info: ReaderInfo<TiffDetails>;
}

/** Reads what describes `context.page`, but nothing that grows with its size. */
export async function openPage(device: InputDevice, context: ReadContext): Promise<Page> {
  const file = await TiffFile.open(device, context);
  const offsets = await findPages(file);
  const pageCount = offsets.length;
  if (context.page >= pageCount) {
    const message = `There is no page ${context.page}: the file has ${pageCount}, counted from 0.`;
    throw new GilError("INVALID_ARGUMENT", message);
  }
  const directory = await readDirectory(file, offsets[context.page]);
  if (!directory.sorted) context.warn("The fields of the page are out of order or repeated.");
  if (directory.count("DNGVersion") > 0)
    context.warn("This is a DNG, of which TIFF shows only a preview. Read it as raw.");
  const layout = await readLayout(directory);
  const colors = await readColors(directory, layout);
  const info = {
    width: layout.width,
    height: layout.height,
    pixelFormat: colors.pixelFormat,
    palette: colors.palette,
    premultiplied: colors.premultiplied,
    metadata: await readMetadata(directory),
    details: detailsOf(layout),
    pageCount,
    minimumFileBytes: minimumFileBytes(layout),
  };
  return { file, directory, layout, colors, info };
}
