import { DESCRIPTIVE_FIELD } from "@gil-ts/codec/ifd";
import { GilError, type InputDevice, type ReadContext, type ReaderInfo } from "@gil-ts/core";
import { type Colors, readColors } from "./colors.js";
import { Directory, readDirectory } from "./directory.js";
import { FIELD } from "./fields.js";
import { TiffFile } from "./file.js";
import { findStack, type Properties, readProperties, type Stack } from "./imagej.js";
import { detailsOf, type Layout, readLayout, type TiffDetails } from "./layout.js";
import { readMetadata } from "./metadata.js";
import { findPages, type PageLocation } from "./page-chain.js";
import { leastFileBytes } from "./sparse.js";
import { childrenOf } from "./subfile.js";

/** All that is known of one image in a file before its pixels are read. */
export interface Page {
  readonly file: TiffFile;
  readonly directory: Directory;
  readonly layout: Layout;
  readonly colors: Colors;
  readonly info: ReaderInfo<TiffDetails>;
}

/** What is found once for all the pages of a file. */
export interface Contents {
  readonly file: TiffFile;
  readonly pageCount: number;
  readonly locations: readonly PageLocation[];
  readonly imageJ: Properties | undefined;
  readonly stack: Stack | undefined;
}

export async function openContents(device: InputDevice, context: ReadContext): Promise<Contents> {
  const file = await TiffFile.open(device, context);
  const locations = await findPages(file);
  const first = await readDirectory(file, locations[0].offset);
  const imageJ = await readProperties(first);
  const stack = locations.length === 1 ? await findStack(first, imageJ) : undefined;
  return { file, pageCount: stack?.count ?? locations.length, locations, imageJ, stack };
}

async function directoryOf({ file, locations, stack }: Contents, index: number): Promise<Directory> {
  const { offset, thumbnail } = locations[stack ? 0 : index];
  const own = await readDirectory(file, offset);
  const entries = new Map(own.entries);
  if (thumbnail) {
    const front = await readDirectory(file, thumbnail);
    const { Orientation, XMP, IPTC, ExifIFD, GPSIFD, ICCProfile } = FIELD;
    const shared: number[] = [...Object.values(DESCRIPTIVE_FIELD), Orientation, XMP, IPTC, ExifIFD, GPSIFD];
    // An RGB thumbnail's profile would not suit a gray or CMYK picture.
    if (front.count("BitsPerSample") === own.count("BitsPerSample")) shared.push(ICCProfile);
    for (const [tag, entry] of front.entries) if (shared.includes(tag) && !entries.has(tag)) entries.set(tag, entry);
  }
  return new Directory(file, entries, own.sorted, stack && index * stack.imageBytes);
}

async function reportOtherImages(directory: Directory, { reduced, masked }: PageLocation): Promise<void> {
  const { context } = directory.file;
  const kinds = (await childrenOf(directory)).map(({ kind }) => kind);
  if (reduced || kinds.includes("reduced"))
    context.omit("The page's thumbnail or pyramid levels are not read.", "companion");
  if (masked || kinds.includes("mask"))
    context.omit("The page's transparency mask is not read, so what it hides will show.", "content");
  if (kinds.includes("page")) context.omit("The further images in the page's SubIFDs are not read.", "content");
}

/** Reads what describes one page, but nothing that grows with its size. */
export async function openPage(contents: Contents, index: number): Promise<Page> {
  const { file, pageCount, locations } = contents;
  const { context } = file;
  if (index >= pageCount) {
    throw new GilError("INVALID_ARGUMENT", `There is no page ${index}: the file has ${pageCount}, counted from 0.`);
  }
  const directory = await directoryOf(contents, index);
  if (!directory.sorted) context.warn("The fields of the page are out of order or repeated.");
  if (directory.count("DNGVersion") > 0)
    context.warn("This is a DNG, of which TIFF shows only a preview. Read it as raw.");
  if (index < locations.length) await reportOtherImages(directory, locations[index]);
  const layout = await readLayout(directory);
  const colors = await readColors(directory, layout);
  const { extraChannels } = colors;
  const imageJ = (await readProperties(directory)) ?? contents.imageJ;
  const info = {
    width: layout.width,
    height: layout.height,
    pixelFormat: colors.pixelFormat,
    palette: colors.palette,
    premultiplied: colors.premultiplied,
    metadata: await readMetadata({ directory, layout, colors }, imageJ),
    details: detailsOf(layout),
    pageCount,
    ...(extraChannels && { extraChannels }),
    minimumFileBytes: await leastFileBytes(directory, layout),
  };
  return { file, directory, layout, colors, info };
}
