import { Readable } from "node:stream";
import { memoryInput } from "@gil-ts/codec";
import { createImage, gray8 } from "@gil-ts/core";
import { openReader, readImage, readImageInfo } from "@gil-ts/io";
import { expect, test, vi } from "vitest";
import { readWarily, samplesOf } from "../test/files.js";
import { dot, fileOf, text } from "../test/pages.js";
import { tiff } from "./read.js";
import { tiff as utif } from "./utif/index.js";

const [REDUCED, PAGE, MASK] = [1, 2, 4].map((bits) => ({ NewSubfileType: bits }));

/** The one pixel of each page, and the kinds of thing that were left out. */
async function walk(input, tag = tiff) {
  const [pixels, omitted] = [[], []];
  const reader = await openReader(input, tag, { strict: true, onOmit: (_, kind) => omitted.push(kind) });
  for await (const page of reader.pages()) {
    const row = createImage(gray8, 1, 1);
    await page.readRows(row);
    pixels.push(...samplesOf(row));
  }
  await reader.close();
  return { pixels, omitted };
}

test.each([
  ["a fax's pages", [dot(0, PAGE), dot(1, PAGE)], [0, 1], []],
  ["pyramid levels", [dot(0), dot(1, REDUCED), dot(2, REDUCED), dot(3)], [0, 3], ["companion"]],
  ["a thumbnail in front", [dot(0, REDUCED), dot(1)], [1], ["companion"]],
  ["a thumbnail marked the old way", [dot(0, { SubfileType: 2 }), dot(1)], [1], ["companion"]],
  ["a picture below its thumbnail", [dot(0, { ...REDUCED, SubIFDs: { child: dot(1) } })], [1], ["companion"]],
  ["a level below its page", [dot(0, { SubIFDs: { child: dot(1, REDUCED) } })], [0], ["companion"]],
  ["a mask and its level", [dot(0), dot(1, MASK), dot(2, { NewSubfileType: 5 })], [0], ["companion", "content"]],
  ["only reduced images", [dot(0, REDUCED), dot(1, REDUCED)], [0, 1], []],
  [
    "sensor data below a thumbnail",
    [dot(0, { ...REDUCED, SubIFDs: { child: dot(1, { PhotometricInterpretation: 32803 }) } })],
    [0],
    [],
  ],
])("finds the pages of a file with %s", async (_, directories, pixels, omitted) => {
  const file = fileOf(directories);
  expect(await walk(file)).toEqual({ pixels, omitted });
  expect(await walk(Readable.from([file]), utif)).toEqual({ pixels, omitted });
  expect(samplesOf(await readImage(file, tiff, { page: pixels.length - 1 }))).toEqual(pixels.slice(-1));
});

test("the picture below a thumbnail has the file's orientation", async () => {
  const file = fileOf([dot(0, { ...REDUCED, Orientation: 6, SubIFDs: { child: dot(1) } })]);
  expect((await readImageInfo(file, tiff, { orient: false })).metadata).toEqual({ orientation: 6 });
});

test("each page takes a few reads, however many come before it", async () => {
  const input = memoryInput(fileOf(Array.from({ length: 400 }, () => dot(0))));
  const read = vi.fn(input.read);
  expect((await walk({ ...input, read })).pixels).toHaveLength(400);
  expect(read.mock.calls.length).toBeLessThan(3 * 400);
});

const stackOf = (images, data) => fileOf([dot(0, { ImageDescription: text(`ImageJ=1.53\nimages=${images}\n`) })], data);

test("an ImageJ stack behind one directory has all its images", async () => {
  expect(await walk(stackOf(3, [5, 6, 7]))).toEqual({ pixels: [5, 6, 7], omitted: [] });
  await expect(readImage(stackOf(3, [5, 6, 7]), tiff, { limits: { maxPages: 2 } })).rejects.toMatchObject({
    code: "LIMIT",
  });
});

test("a stack that is cut short warns, and one image with a stack's description does not", async () => {
  expect((await readWarily(stackOf(1e15, [5, 6, 7]))).warnings).toEqual([expect.stringContaining("ends after 3")]);
  expect(await walk(stackOf(40, [5]))).toEqual({ pixels: [5], omitted: [] });
});
