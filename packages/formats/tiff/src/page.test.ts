import { Readable } from "node:stream";
import { readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { bySharp, handmade, samplesOf } from "../test/files.js";
import { tiff } from "./index.js";

const ONE_PIXEL = { ImageWidth: 1, ImageLength: 1 };

test("describes a page, with its metadata", async () => {
  const file = await bySharp(
    {
      compression: "lzw",
      bigtiff: true,
      tile: true,
      tileWidth: 32,
      tileHeight: 16,
      xres: 10,
      yres: 20,
      resolutionUnit: "cm",
    },
    (image) => image.withMetadata({ orientation: 6 }).withIccProfile("p3"),
  );
  const { details, metadata } = await readImageInfo(file, tiff, { orient: false });
  expect(details).toMatchObject({
    bigTiff: true,
    compression: "lzw",
    predictor: "horizontal",
    chunk: { width: 32, height: 16 },
  });
  expect(metadata).toEqual({
    orientation: 6,
    density: { x: 254, y: 508 },
    icc: new Uint8Array((await sharp(file).metadata()).icc ?? []),
  });
  await expect(readImageInfo(file, tiff, { limits: { maxMetadata: 100 } })).rejects.toMatchObject({ code: "LIMIT" });
});

test("counts pages and reads the one asked for, also from a stream", async () => {
  const raw = { width: 1, height: 3, channels: 1, pageHeight: 1 } as const;
  const file = await sharp(Uint8Array.of(10, 20, 30), { raw })
    .toColourspace("b-w")
    .tiff({ compression: "none" })
    .toBuffer();
  expect((await readImageInfo(file, tiff)).pageCount).toBe(3);
  expect(samplesOf(await readImage(Readable.from([file]), tiff, { page: 2 }))).toEqual([30]);
  await expect(readImage(file, tiff, { page: 3 })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  await expect(readImage(file, tiff, { limits: { maxPages: 2 } })).rejects.toMatchObject({ code: "LIMIT" });
});

test("refuses a chain of pages that loops", async () => {
  await expect(readImageInfo(handmade([7], ONE_PIXEL, "self"), tiff)).rejects.toMatchObject({ code: "CORRUPT" });
});

test("reads the pages before a break in the chain, with a warning", async () => {
  const file = handmade([7], ONE_PIXEL, 5000);
  const warnings: string[] = [];
  expect(samplesOf(await readImage(file, tiff, { onWarning: (message) => warnings.push(message) }))).toEqual([7]);
  expect(warnings).toEqual(["The chain of pages breaks after page 0."]);
  await expect(readImage(file, tiff, { page: 1 })).rejects.toMatchObject({ code: "TRUNCATED" });
});

test("refuses a BigTIFF directory with a huge count", async () => {
  const file = await bySharp({ bigtiff: true });
  file.writeBigUInt64LE(2n ** 40n, Number(file.readBigUInt64LE(8)));
  await expect(readImageInfo(file, tiff)).rejects.toMatchObject({ code: "CORRUPT" });
});

test.each([1, 4, 5, 6, 7, 8, 32773, 32809])(
  "a tiny file with compression %i cannot claim a huge image",
  async (Compression) => {
    const file = handmade([0], { ImageWidth: 30_000, ImageLength: 30_000, Compression });
    expect((await readImageInfo(file, tiff)).width).toBe(30_000);
    await expect(readImage(file, tiff)).rejects.toMatchObject({ code: "TRUNCATED" });
    await expect(readImage(Readable.from([file]), tiff)).rejects.toMatchObject({
      code: "TRUNCATED",
    });
  },
);
