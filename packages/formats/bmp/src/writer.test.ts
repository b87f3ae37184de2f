import { dataViewOf, memoryOutput } from "@gil-ts/codec";
import {
  createImage,
  equalPixels,
  gray1,
  gray2,
  gray4,
  gray8,
  indexedView,
  interleavedView,
  rgb8,
  rgba8,
} from "@gil-ts/core";
import { encodeView, openWriter, readAndConvertImage, readImage, readIndexedImage, writeView } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { noise, rowsOf } from "../../../../test/pictures.js";
import { images, indexed } from "../test/images.js";
import { bmp as bmpJs } from "./bmp-js/index.js";
import { bmp } from "./index.js";
import { bgr555, grayRamp } from "./pixel-formats.js";

const limits = { maxMemory: 2 ** 16 };

describe.each([false, true])("with topDown %s", (topDown) => {
  test.each([1, 2, 3, 37].flatMap((width) => images(width, 9)))("%s comes back the same", async (_, image) => {
    const file = await encodeView(image, bmp, { topDown });
    const back = await readImage(file, bmp, { strict: true });
    expect(back.pixelFormat).toBe(image.pixelFormat);
    expect(equalPixels(back, image)).toBe(true);
    expect(equalPixels(await readAndConvertImage(file, rgba8, bmpJs), image.colorConverted(rgba8))).toBe(true);
    await expectReadsToAgree(file, bmp);
  });

  test.each(images(61, 150))("%s has the same bytes row by row, on any device", async (_, image) => {
    const expected = await encodeView(image, bmp, { topDown });
    for (const seeks of [true, false]) {
      const output = memoryOutput();
      const writer = await openWriter(seeks ? output : { ...output, seek: undefined }, image, bmp, { topDown, limits });
      for (let y = 0; y < image.height; y++) await writer.writeRows(image.subimage(0, y, image.width, 1));
      await writer.finish();
      expect(Buffer.compare(output.toBytes(), expected)).toBe(0);
    }
  });
});

test("rows are padded with zeros, blue first and bottom up", async () => {
  const pixels = async (...view) => [...(await encodeView(interleavedView(...view), bmp)).subarray(-8)];
  expect(await pixels(rgb8, 1, 2, Uint8Array.of(1, 2, 3, 4, 5, 6))).toEqual([6, 5, 4, 0, 3, 2, 1, 0]);
  expect(await pixels(gray1, 3, 2, Uint8Array.of(255, 127))).toEqual([0x60, 0, 0, 0, 0xe0, 0, 0, 0]);
  expect(await pixels(bgr555, 400, 1, new Uint8Array(800).fill(255))).toEqual([255, 127, 255, 127, 255, 127, 255, 127]);
});

test.each([
  [gray1, gray1],
  [gray2, gray4],
  [gray4, gray4],
  [gray8, gray8],
])("indices and palette survive (%#)", async (given, stored) => {
  const image = indexed(given, 9, 3);
  const back = await readIndexedImage(await encodeView(image, bmp), bmp);
  expect(back.indices.pixelFormat).toBe(stored);
  expect([rowsOf(back.indices), back.palette.entries]).toEqual([rowsOf(image.indices), image.palette.entries]);
});

test("a palette of black and white stays a palette", async () => {
  const image = indexedView(noise(gray1, 9, 3), grayRamp(1));
  expect(equalPixels(await readIndexedImage(await encodeView(image, bmp), bmp), image)).toBe(true);
});

test("a palette with alpha is written as colours", async () => {
  const image = indexedView(noise(gray1, 9, 3), { pixelFormat: rgba8, entries: [...noise(rgba8, 2, 1).pixels()] });
  expect(equalPixels(await readImage(await encodeView(image, bmp), bmp), image)).toBe(true);
});

test("a wholly transparent image stays so", async () => {
  const image = createImage(rgba8, 3, 2);
  expect(equalPixels(await readImage(await encodeView(image, bmp), bmp), image)).toBe(true);
});

test.each(images(5, 3))("%s keeps its density and profile", async (_, image) => {
  const metadata = { density: { x: 300, y: 72 }, icc: Uint8Array.of(1, 2, 3, 4, 5) };
  const output = memoryOutput();
  const { pixelFormat } = image.indices ?? image;
  const writer = await openWriter(output, { width: 5, height: 3, pixelFormat, palette: image.palette, metadata }, bmp);
  await writer.writeRows(image);
  await writer.finish();
  const file = output.toBytes();
  const back = await readImage(file, bmp, { strict: true });
  expect([back.metadata, equalPixels(back, image)]).toEqual([metadata, true]);
  expect(dataViewOf(file).getUint32(2, true)).toBe(file.length);
});

test("only bottom-up rows on a device that cannot seek are held, within the limits", async () => {
  const image = noise(gray8, 500, 500);
  const stream = { write: async () => {}, flush: async () => {} };
  await writeView(memoryOutput(), image, bmp, { limits });
  await writeView(stream, image, bmp, { limits, topDown: true });
  await expect(openWriter(stream, image, bmp, { limits })).rejects.toMatchObject({ code: "LIMIT" });
});

test("an image too large for the format is refused before anything is written", async () => {
  const output = memoryOutput();
  const opening = openWriter(output, { width: 40000, height: 40000, pixelFormat: rgb8 }, bmp);
  await expect(opening).rejects.toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining("4 GiB") });
  expect(output.toBytes()).toHaveLength(0);
});
