// The checks of the two ways to reach a page: `context.page` and `Reader.nextPage`.
import { createBand, type Decoder, equalPixels, type FormatTag, GilError, type Reader, type View } from "@gil-ts/core";
import { attempt, describe, during, ensure } from "../case.js";
import { ensureSamePixels, sizeOf } from "../compare.js";
import { type Conditions, readAll, withReader } from "./direct.js";
import { ensureHoldsPages, fileOfPages, pagesFor, writesPages } from "./sequence.js";
import { type Author, type ForEachFile, sharedFormats } from "./subject.js";

/** Enough pages that walking to each from the first reads several times the file. */
const MANY_PAGES = 96;
/** With fewer pages than this, a cost that grows cannot be told from pages that differ. */
const FEW_PAGES = 16;
/** Reads this short keep a Reader's buffer from hiding what it asks for. */
const SHORT_READ = 64;

/** Each way of leaving a page, by which pages have all their rows read and which only one. */
const WAYS = {
  "after every row": () => "all",
  "after no rows": (page: number, last: number) => (page === last ? "all" : "none"),
  "after one row": (page: number) => (page % 2 ? "all" : "one"),
  "after no rows of every other page": (page: number) => (page % 2 ? "none" : "all"),
};

interface Page {
  readonly pixels: View;
  /** What the header says that must not depend on how the page was reached. */
  readonly header: string;
}

function headerOf({ info: { pageCount, palette, metadata: { frame, orientation, nodata } = {} } }: Reader): string {
  return describe({
    pageCount,
    palette: palette?.entries,
    frame: [frame?.delay, frame?.loopCount],
    orientation,
    nodata,
  });
}

/** The first few pages and the last, by `context.page`. All of a long sample's would take quadratic time. */
async function somePages(decoder: Decoder, bytes: Uint8Array, count: number, conditions: Conditions = {}) {
  const pages = new Map<number, Page>();
  for (const page of new Set([0, 1, 2, 3, count - 1].filter((each) => each < count))) {
    const read = async (reader: Reader) => ({ header: headerOf(reader), pixels: await readAll(reader) });
    pages.set(page, await during(`page ${page}`, () => withReader(decoder, bytes, { ...conditions, page }, read)));
  }
  return pages;
}

const surveyOf = (decoder: Decoder, bytes: Uint8Array) =>
  withReader(decoder, bytes, {}, ({ info, nextPage }) => ({ count: info.pageCount ?? 1, goesOn: !!nextPage }));

async function ensureNoPage(decoder: Decoder, bytes: Uint8Array, page: number): Promise<void> {
  const outcome = await attempt(() => withReader(decoder, bytes, { page }, ({ info }) => info.pageCount ?? 1));
  // io refuses the page if the Reader gives the true count.
  if ("value" in outcome) ensure(outcome.value <= page, `a GilError or a pageCount of ${page}`, outcome.value);
  else ensure(outcome.error instanceof GilError, "a GilError", outcome.error);
}

async function ensurePicksPages(decoder: Decoder, bytes: Uint8Array): Promise<void> {
  const { count, goesOn } = await surveyOf(decoder, bytes);
  ensure(Number.isInteger(count) && count > 0, "a pageCount of 1 or more", count);
  await during("a page past the end", () => ensureNoPage(decoder, bytes, count));
  if (count === 1) return;
  const pages = [...(await somePages(decoder, bytes, count)).values()].map(({ pixels }) => pixels);
  const [first] = pages;
  const differs = (page: View) =>
    sizeOf(page) !== sizeOf(first) || page.pixelFormat.id !== first.pixelFormat.id || !equalPixels(page, first);
  // `nextPage` can vouch for pages that are truly alike, and its own case compares them.
  ensure(goesOn || pages.some(differs), "pages that differ (if a sample's do not, give another)", "page 0 each time");
  await during("without seeking", async () => {
    const streamed = [...(await somePages(decoder, bytes, count, { seekable: false })).values()];
    for (const [index, { pixels }] of streamed.entries()) ensureSamePixels(pixels, pages[index]);
  });
}

async function ensureGoesOn(decoder: Decoder, bytes: Uint8Array): Promise<void> {
  const { count, goesOn } = await surveyOf(decoder, bytes);
  if (count === 1 || !goesOn) return;
  const expected = await somePages(decoder, bytes, count);
  const walk = (conditions: Conditions, rowsOf: (page: number, last: number) => string) =>
    withReader(decoder, bytes, conditions, async (first, file) => {
      const start = conditions.page ?? 0;
      for (let page = start; page < count; page++) {
        await during(`page ${page}`, async () => {
          const reader = page === start ? first : await file.nextPage();
          const [wanted, rows] = [expected.get(page), rowsOf(page, count - 1)];
          if (wanted) ensure(headerOf(reader) === wanted.header, `the header ${wanted.header}`, headerOf(reader));
          if (rows === "one") await reader.readRows(createBand(reader.info.pixelFormat, reader.info.width, 1));
          const pixels = rows === "all" && (await readAll(reader, { stale: 0xff }));
          if (wanted && pixels) ensureSamePixels(pixels, wanted.pixels);
        });
      }
    });
  for (const seekable of [true, false]) {
    await during(seekable ? "with seeking" : "without seeking", async () => {
      for (const [way, rowsOf] of Object.entries(WAYS)) await during(way, () => walk({ seekable }, rowsOf));
      await during("from page 1", () => walk({ seekable, page: 1 }, () => "all"));
    });
  }
  if (count >= FEW_PAGES) await ensureConstantCost(decoder, bytes, count);
}

/** The slack of one whole file allows for read-ahead, and for later pages that are larger. */
function ensureConstantCost(decoder: Decoder, bytes: Uint8Array, count: number): Promise<void> {
  return withReader(decoder, bytes, { step: SHORT_READ }, async (first, file) => {
    const totals: number[] = [];
    for (let page = 0; page < count; page++) {
      await during(`page ${page}`, async () => readAll(page === 0 ? first : await file.nextPage()));
      totals.push(file.bytesRead());
    }
    const quarter = count >> 2;
    const [early, late] = [totals[quarter - 1], totals[count - 1] - totals[count - 1 - quarter]];
    const expected = `the last ${quarter} of ${count} pages to read about as much as the first (${early} bytes)`;
    ensure(late <= 2 * early + bytes.length, expected, `${late} bytes`);
  });
}

/** `author` writes files for `tag` to read. For a format without pages, there is only the page past the end to check. */
export function pageChecks(tag: FormatTag, decoder: Decoder, forEachFile: ForEachFile, author: Author | undefined) {
  async function forWritten(count: number, check: (file: Uint8Array, pages: View[], by: Author) => Promise<void>) {
    if (!author || sharedFormats(author, tag).length === 0 || !(await writesPages(author))) return;
    const pages = pagesFor(author, tag, { count });
    await during(`a file of ${count} pages`, async () => {
      const file = await fileOfPages(author, pages);
      // Another backend may write pages where this one reads only the first.
      if (author.tag === tag || (await surveyOf(decoder, file)).count > 1) await check(file, pages, author);
    });
  }

  return {
    async pages() {
      await forWritten(4, async (file, pages, by) => {
        await ensureHoldsPages(file, pages, by, tag);
        await ensurePicksPages(decoder, file);
      });
      await forEachFile((bytes) => ensurePicksPages(decoder, bytes))();
    },

    async "the next page"() {
      await forWritten(4, (file) => ensureGoesOn(decoder, file));
      await forWritten(MANY_PAGES, async (file) => {
        if ((await surveyOf(decoder, file)).goesOn) await ensureConstantCost(decoder, file, MANY_PAGES);
      });
      await forEachFile((bytes) => ensureGoesOn(decoder, bytes))();
    },
  };
}
