import { ByteReader, corrupt, hasBytes } from "@gil-ts/codec";
import { createImage, defineFormat, gray8 } from "@gil-ts/core";
import { describe, expect, test } from "vitest";
import { failsWith } from "../../test/toy.js";
import { createContext, openReader } from "../index.js";

/** "BOOK", a count, and for each page its width and two rows. A sample of 255 is damage. */
const bookOf = (pages) =>
  Uint8Array.from([...Buffer.from("BOOK"), pages.length, ...pages.flatMap((page) => [page.length / 2, ...page])]);

/** Each page counts `memory` and `metadata` bytes, and gives its memory back when it is closed. */
function bookFormat({ goesOn = true, log = [], memory = (_page) => 0, metadata = (_page) => 0 } = {}) {
  async function openPage(input, context, page, pageCount) {
    const [width] = await input.take(1);
    const end = input.position + 2 * width;
    context.reserve(memory(page));
    context.countMetadata(metadata(page));
    async function nextPage() {
      await input.skip(end - input.position);
      return openPage(input, context, page + 1, pageCount);
    }
    return {
      info: { width, height: 2, pixelFormat: gray8, pageCount, metadata: { frame: { delay: page, loopCount: 0 } } },
      async readRows({ bytes }) {
        await input.read(bytes);
        if (bytes.includes(255)) throw corrupt("A row is damaged.");
      },
      ...(goesOn && { nextPage }),
      close() {
        log.push(`close ${page}`);
        context.release(memory(page));
      },
    };
  }
  async function open(device, _settings, context) {
    log.push(`open ${context.page}`);
    const input = new ByteReader(device);
    const pageCount = (await input.take(5))[4];
    for (let page = 0; page < context.page; page++) await input.skip(2 * (await input.take(1))[0]);
    return openPage(input, context, context.page, pageCount);
  }
  const detect = (bytes) => hasBytes(bytes, "BOOK");
  return defineFormat({
    name: "book",
    extensions: ["book"],
    mimeType: "image/x-book",
    detect,
    read: { pixelFormats: [gray8], open },
  });
}

const PAGES = [
  [1, 2],
  [3, 4, 5, 6],
  [7, 8],
];
const book = bookOf(PAGES);
const long = bookOf(Array.from({ length: 200 }, (_, page) => Array(2 + 2 * (page % 50)).fill(page)));
const streamOf = (bytes) => new Blob([bytes]).stream();

async function samplesOf(page) {
  const samples = [];
  for await (const row of page.scanlines()) samples.push(...row.bytes);
  return samples;
}

async function eachPage(input, tag, options = {}, read = samplesOf) {
  const reader = await openReader(input, tag, options);
  const results = [];
  try {
    for await (const page of reader.pages()) results.push(await read(page));
  } finally {
    await reader.close();
  }
  return results;
}

describe.each([true, false])("where the Reader has nextPage: %s", (goesOn) => {
  const tag = bookFormat({ goesOn });

  test("every page comes with its own header and rows, from the one asked for", async () => {
    expect(await eachPage(book, tag)).toEqual(PAGES);
    const headerOf = ({ info, row }) => [info.width, info.metadata.frame.delay, row];
    expect(await eachPage(book, tag, { page: 1 }, headerOf)).toEqual([
      [2, 1, 0],
      [1, 2, 0],
    ]);
  });

  test("rows that were not read are skipped", async () => {
    const firstRow = async (page) => [...(await page.scanlines().next()).value.bytes];
    expect(await eachPage(book, tag, {}, firstRow)).toEqual([[1], [3, 4], [7]]);
  });

  test("going back stays on the present page", async () => {
    async function firstSample(page) {
      const pixel = createImage(gray8, 1, 1);
      await samplesOf(page);
      await page.readRegion({ x: 0, y: 0 }, pixel);
      return pixel.at(0, 0).gray;
    }
    expect(await eachPage(book, tag, {}, firstSample)).toEqual([1, 3, 7]);
  });

  test("damage to one page of a partial read leaves the next whole", async () => {
    const pages = await eachPage(bookOf([[255, 1], ...PAGES]), tag, { partial: true });
    expect(pages.slice(1)).toEqual(PAGES);
  });

  test("the limits on memory and metadata hold for each page, and not for their sum", async () => {
    const limits = { maxMemory: 2000, maxMetadata: 1000 };
    const read = (counts) => eachPage(long, bookFormat({ goesOn, ...counts }), { limits });
    expect(await read({ memory: () => 1500, metadata: () => 900 })).toHaveLength(200);
    await failsWith(read({ memory: (page) => (page === 150 ? 2001 : 1500) }), "LIMIT", "maxMemory");
    await failsWith(read({ metadata: (page) => (page === 150 ? 1001 : 900) }), "LIMIT", "maxMetadata");
  });

  test("a page's memory stays counted after the page before it is closed, and is all given back", async () => {
    const context = createContext({ limits: { maxMemory: 2000 } });
    const counted = () => expect(() => context.reserve(501)).toThrow("maxMemory");
    await eachPage(book, bookFormat({ goesOn, memory: () => 1500 }), { context }, counted);
    context.reserve(2000);
  });

  test("maxPixels and maxPages stop a later page", async () => {
    await failsWith(eachPage(book, tag, { limits: { maxPixels: 3 } }), "LIMIT", "2×2");
    await failsWith(eachPage(book, tag, { limits: { maxPages: 2 } }), "LIMIT", "maxPages");
    expect(await eachPage(book, tag, { limits: { maxPages: 3 } })).toEqual(PAGES);
  });

  test("every Reader is closed once, even if a page's header is bad", async () => {
    const log = [];
    await failsWith(eachPage(bookOf([[1, 2], [3, 4], []]), bookFormat({ goesOn, log })), "CORRUPT", "impossible size");
    expect(log.filter((entry) => entry.startsWith("close"))).toEqual(["close 0", "close 1", "close 2"]);
    expect(log.filter((entry) => entry.startsWith("open"))).toHaveLength(goesOn ? 1 : 3);
  });
});

test("a stream gives its later pages only through nextPage", async () => {
  expect(await eachPage(streamOf(book), bookFormat())).toEqual(PAGES);
  await failsWith(eachPage(streamOf(book), bookFormat({ goesOn: false })), "UNSUPPORTED", "can seek");
});
