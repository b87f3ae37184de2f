import { corrupt, isDamage, overLimit } from "@gil-ts/codec";
import { locateEntries } from "./directory.js";
import type { TiffFile } from "./file.js";
import { kindOf, mainChildOf, type SubfileKind } from "./subfile.js";

/** The field types of TIFF 6.0 and its supplements, and those of BigTIFF. */
const isFieldType = (type: number) => (type >= 1 && type <= 13) || (type >= 16 && type <= 18);

/** Where a page is, and what comes with it. */
export interface PageLocation {
  /** The offset of the page's directory. */
  readonly offset: number;
  /** The offset of the thumbnail in front of it, whose directory then holds the file's metadata. */
  readonly thumbnail?: number;
  /** Reduced copies of the page are among the directories that follow it. */
  reduced?: boolean;
  masked?: boolean;
}

interface Link {
  readonly offset: number;
  readonly kind: SubfileKind;
  /** For a thumbnail, the offset of the full picture in one of its SubIFDs. */
  readonly child: number | undefined;
}

function pagesAmong(links: readonly Link[]): PageLocation[] {
  const pages: PageLocation[] = [];
  const leading: Link[] = [];
  const attach = (page: PageLocation, { kind }: Link) => {
    page[kind === "mask" ? "masked" : "reduced"] = true;
  };
  for (const link of links) {
    const { offset, kind, child } = link;
    const thumbnail = pages.length === 0 && leading[0]?.kind === "reduced" ? leading[0].offset : undefined;
    if (child) pages.push({ offset: child, thumbnail: offset, reduced: true });
    else if (kind === "page") pages.push({ offset, thumbnail });
    else if (pages.length > 0) attach(pages[pages.length - 1], link);
    else leading.push(link);
  }
  // Where nothing claims to be a page, whatever there is must serve.
  if (pages.length === 0) return links.map(({ offset }) => ({ offset }));
  for (const link of leading) attach(pages[0], link);
  return pages;
}

/** Follows the chain of directories. A chain that breaks after the wanted page only gives a warning. */
export async function findPages(file: TiffFile): Promise<PageLocation[]> {
  const { context, wordBytes } = file;
  const { maxPages } = context.limits;
  const links = new Map<number, Link>();
  // The header is two words long, and the second is the first link.
  let offset = await file.unsignedAt(wordBytes, wordBytes);
  if (offset === 0) throw corrupt("The file has no pages.");
  while (offset !== 0) {
    try {
      if (links.has(offset)) throw corrupt("The chain of pages runs in a loop.");
      const { start, end } = await locateEntries(file, offset);
      // A link that was never filled in points at any bytes, and those seldom start with a known type of field.
      if (start === end || (links.size > 0 && !isFieldType(await file.unsignedAt(start + 2, 2)))) {
        throw corrupt(`There is no directory where page ${links.size} should be.`);
      }
      if (links.size >= maxPages) throw overLimit(`The file has ${maxPages + 1} pages or more`, "maxPages", maxPages);
      const kind = await kindOf(file, offset);
      links.set(offset, { offset, kind, child: kind === "reduced" ? await mainChildOf(file, offset) : undefined });
      offset = await file.unsignedAt(end, wordBytes);
    } catch (error) {
      const pages = pagesAmong([...links.values()]);
      if (!isDamage(error) || pages.length <= context.page) throw error;
      const message = `The chain of pages breaks after page ${pages.length - 1}.`;
      // It is a defect, and the pages beyond it are lost.
      context.warn(message);
      context.omit(message, "content");
      return pages;
    }
    await context.pause();
  }
  return pagesAmong([...links.values()]);
}
