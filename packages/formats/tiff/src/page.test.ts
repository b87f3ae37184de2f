import { Readable } from "node:stream";
import {
  bgr8,
  bitAlignedFormat,
  deviceN,
  float32,
  gray,
  rgb,
  rgb565,
  sampleFormat,
  scopedChannel,
  uint8,
} from "@gil-ts/core";
import { canRead, readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { bySharp, DATA, handmade, readWarily, samplesOf, tiny } from "../test/files.js";
import { tiff } from "./read.js";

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

test.each([
  ["loops", "self"],
  ["leads into the pixels", DATA],
])("a chain of pages that %s ends there", async (_, link) => {
  const file = handmade([1, 0, 200, 200, 200, 200], ONE_PIXEL, link);
  expect(await readWarily(file)).toEqual({ samples: [1], warnings: ["The chain of pages breaks after page 0."] });
  await expect(readImage(file, tiff, { page: 1 })).rejects.toMatchObject({ code: "CORRUPT" });
});

const TWO_STRIPS = { ImageWidth: 1, ImageLength: 2, RowsPerStrip: 1 };

test.each([
  ["no byte counts", [5, 6], { ...TWO_STRIPS, StripOffsets: [DATA, DATA + 1], StripByteCounts: undefined }],
  [
    "no byte counts for compressed strips",
    [0, 6, 0, 5],
    { ...TWO_STRIPS, Compression: 32773, StripOffsets: [DATA + 2, DATA], StripByteCounts: undefined },
  ],
  ["a byte count of 0", [1, 5, 6], { Compression: 32773, StripByteCounts: 0 }],
  ["too low a byte count for its only strip", [5, 6], { StripByteCounts: 1 }],
  ["no photometric interpretation", [5, 6], { PhotometricInterpretation: undefined }],
  ["an 8-bit palette and no colour map", [5, 6], { PhotometricInterpretation: 3 }],
  ["a broken link to its EXIF", [5, 6], { ExifIFD: 9000 }],
])("reads a page with %s, and warns", async (_, data, fields) => {
  const file = tiny(data, fields);
  expect(await readWarily(file)).toEqual({ samples: [5, 6], warnings: [expect.any(String)] });
  await expect(readImage(file, tiff, { strict: true })).rejects.toMatchObject({ code: "CORRUPT" });
});

test("reads fields that are out of order, and warns", async () => {
  const file = tiny([5, 6], {});
  const first = DATA + 2 + 2;
  file.set([...file.subarray(first + 12, first + 24), ...file.subarray(first, first + 12)], first);
  expect(await readWarily(file)).toEqual({ samples: [5, 6], warnings: [expect.stringContaining("out of order")] });
});

test("a strip that is not listed is lost", async () => {
  const file = tiny([0, 5], { ...TWO_STRIPS, Compression: 32773 });
  await expect(readImage(file, tiff)).rejects.toMatchObject({ code: "CORRUPT" });
  expect((await readWarily(file, { partial: true })).samples).toEqual([5, 0]);
});

test.each([
  [bgr8, true],
  [rgb565, true],
  [bitAlignedFormat(gray, [7]), true],
  [bitAlignedFormat(rgb, [3, 2, 3]), true],
  [sampleFormat(gray, scopedChannel(float32, 0, 255)), false],
  [sampleFormat(deviceN(5), uint8), false],
])("canRead($0.name) is $1", (pixelFormat, answer) => {
  expect(canRead(pixelFormat, tiff)).toBe(answer);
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
