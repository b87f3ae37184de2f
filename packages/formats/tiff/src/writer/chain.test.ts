import { memoryOutput } from "@gil-ts/codec";
import { gray8, rgb8 } from "@gil-ts/core";
import { createContext, openWriter, readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { noise } from "../../../../../test/pictures.js";
import { tiff } from "../index.js";
import { Chain } from "./chain.js";
import { long } from "./directory.js";

/** A file in which gaps cost nothing. */
function sparseFile() {
  const bytes = new Map<number, number>();
  let position = 0;
  return {
    async write(data) {
      for (const byte of data) bytes.set(position++, byte);
    },
    async read(into) {
      for (let at = 0; at < into.length; at++) into[at] = bytes.get(position++) ?? 0;
      return into.length;
    },
    async seek(to) {
      position = to;
    },
    async flush() {},
  };
}

test.each([
  [2 ** 32 - 1000, false],
  [2 ** 32, true],
])("a file whose first page ends at %i is BigTIFF: %s", async (end, bigTiff) => {
  const file = sparseFile();
  const chain = new Chain(file, false, createContext());
  for (const width of [1, 2]) {
    const fields = [long(256, width), long(257, 1), long(262, 1), { tag: 273, positions: [16] }];
    await chain.startPage(fields);
    if (width === 1) await chain.output.seek(end);
    await chain.endPage(fields, width === 2);
  }
  await file.seek(0);
  expect(await readImageInfo(file, tiff, { page: 1 })).toMatchObject({ width: 2, pageCount: 2, details: { bigTiff } });
});

test.each(["a file", "a stream"])("the pages written to %s, with their profiles, are not held", async (kind) => {
  const page = noise(rgb8, 100, 100).withMetadata({ icc: new Uint8Array(30_000).fill(7) });
  const file = memoryOutput();
  const device = kind === "a file" ? file : { write: file.write, flush: file.flush };
  const writer = await openWriter(device, page, tiff, { compression: "none", limits: { maxMemory: 600_000 } });
  for (let index = 0; index < 50; index++) {
    if (index > 0) await writer.nextPage(page);
    await writer.writeRows(page);
  }
  await writer.finish();
  const { pageCount, metadata } = await readImageInfo(file.toBytes(), tiff, { page: 49 });
  expect([pageCount, metadata.icc.length]).toEqual([50, 30_000]);
});

test("a stream that is promised 4 GiB of pages starts as BigTIFF", async () => {
  const [page, { write, flush, toBytes }] = [noise(gray8, 300, 300), memoryOutput()];
  const writer = await openWriter({ write, flush }, page, tiff, { pageCount: 50_000 });
  await writer.writeRows(page);
  await writer.nextPage(page);
  expect([...toBytes().subarray(0, 3)]).toEqual([0x49, 0x49, 43]);
  await writer.close();
});
