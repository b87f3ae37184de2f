import { memoryOutput } from "@gil-ts/codec";
import { createImage, equalPixels, gray8, gray16, indexedView, rgb8, rgba8, virtualView } from "@gil-ts/core";
import {
  encodeView,
  openWriter,
  readAndConvertImage,
  readImage,
  readImageInfo,
  readIndexedImage,
  writeView,
} from "@gil-ts/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { images, SETTINGS } from "../test/images.js";
import { tga } from "./index.js";
import { tga as tgaJs } from "./tga-js/index.js";

const limits = { maxMemory: 2 ** 16 };
const packetsOf = async (rows) => [...(await encodeView(grayImage(rows), tga, { rle: true })).subarray(18, -26)];
const samples = images(150, 14);

describe.each(SETTINGS)("from $origin, with rle $rle", (settings) => {
  test.each(samples)("%s comes back the same", async (_, image) => {
    const file = await encodeView(image, tga, settings);
    const back = await readImage(file, tga, { strict: true, limits });
    expect(back.pixelFormat).toBe(image.pixelFormat);
    expect(equalPixels(back, image)).toBe(true);
    expect((await readImageInfo(file, tga)).details).toMatchObject(settings);
    if (image.palette) expect(equalPixels((await readIndexedImage(file, tga)).indices, image.indices)).toBe(true);
    expect(equalPixels(await readAndConvertImage(file, rgba8, tgaJs), image.colorConverted(rgba8))).toBe(true);
  });

  test("the bytes are the same row by row, on any device, and every read of them agrees", async () => {
    const [, image] = samples[1];
    const expected = await encodeView(image, tga, settings);
    for (const seeks of [true, false]) {
      const output = memoryOutput();
      const writer = await openWriter(seeks ? output : { ...output, seek: undefined }, image, tga, {
        ...settings,
        limits,
      });
      for (let y = 0; y < image.height; y++) await writer.writeRows(image.subimage(0, y, image.width, 1));
      await writer.finish();
      expect(Buffer.compare(output.toBytes(), expected)).toBe(0);
    }
    await expectReadsToAgree(expected, tga);
  });
});

test("runs that save nothing stay literal, and no packet crosses a row", async () => {
  const rows = [
    [1, 1, 2, 3, 3, 3],
    [3, 3, 3, 3, 3, 4],
  ];
  expect(await packetsOf(rows)).toEqual([2, 1, 1, 2, 0x82, 3, 0x84, 3, 0, 4]);
  expect(await packetsOf([new Array(200).fill(7)])).toEqual([0xff, 7, 0x80 + 71, 7]);
});

test("no row takes more than its literal form", async () => {
  const rows = fc.array(fc.nat(2), { minLength: 1, maxLength: 600, size: "max" });
  const bounded = fc.asyncProperty(rows, async (row) => {
    const file = await encodeView(grayImage([row]), tga, { rle: true });
    expect(file.length - 18 - 26).toBeLessThanOrEqual(row.length + Math.ceil(row.length / 128));
    expect(rowsOf(await readImage(file, tga, { strict: true }))).toEqual([row]);
  });
  await fc.assert(bounded);
});

test("a wholly transparent image stays so", async () => {
  const image = createImage(rgba8, 3, 2);
  expect(equalPixels(await readImage(await encodeView(image, tga), tga), image)).toBe(true);
});

test("a palette of more than 256 entries is written as colours", async () => {
  const indices = virtualView(gray16, 300, 1, (x) => ({ gray: x }));
  const image = indexedView(indices, { pixelFormat: rgb8, entries: [...noise(rgb8, 300, 1).pixels()] });
  expect(equalPixels(await readImage(await encodeView(image, tga), tga), image)).toBe(true);
});

test("bottom-up rows are held, within the limits, only where they cannot be put in place", async () => {
  const image = noise(gray8, 500, 500);
  const stream = { write: async () => {}, flush: async () => {} };
  const up = { limits, origin: "bottomLeft" };
  await writeView(stream, image, tga, { limits, rle: true });
  await writeView(memoryOutput(), image, tga, up);
  await expect(writeView(stream, image, tga, up)).rejects.toMatchObject({ code: "LIMIT" });
  await expect(writeView(memoryOutput(), image, tga, { ...up, rle: true })).rejects.toMatchObject({ code: "LIMIT" });
});

test("a side too long for the format is refused before anything is written", async () => {
  const output = memoryOutput();
  const opening = openWriter(output, { width: 1, height: 65536, pixelFormat: rgb8 }, tga);
  await expect(opening).rejects.toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining("65535") });
  expect(output.toBytes()).toHaveLength(0);
});
