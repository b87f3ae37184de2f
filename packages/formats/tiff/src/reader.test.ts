import { deflateSync } from "node:zlib";
import { memoryInput } from "@gil-ts/codec";
import { asBand, createImage, equalPixels, gray8, interleavedView, planarView, rgb8 } from "@gil-ts/core";
import { openReader, readImage } from "@gil-ts/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { DATA, handmade, readWarily, tiny } from "../test/files.js";
import { tiff } from "./read.js";

const PACKERS = {
  1: (bytes) => bytes,
  8: (bytes) => deflateSync(bytes, { level: 1 }),
  32773: (bytes) =>
    Buffer.concat(
      Array.from({ length: Math.ceil(bytes.length / 128) }, (_, run) =>
        bytes.subarray(128 * run, 128 * run + 128),
      ).flatMap((run) => [Uint8Array.of(run.length - 1), run]),
    ),
};

function fileOf(chunks, Compression, fields) {
  const stored = chunks.map(PACKERS[Compression]);
  let end = DATA;
  const StripByteCounts = stored.map(({ length }) => length);
  const StripOffsets = StripByteCounts.map((length) => {
    end += length;
    return end - length;
  });
  return handmade(Buffer.concat(stored), { ...fields, Compression, StripOffsets, StripByteCounts });
}

function counting(file) {
  const input = memoryInput(file);
  const device = {
    ...input,
    fetched: 0,
    async read(into) {
      const count = await input.read(into);
      device.fetched += count;
      return count;
    },
  };
  return device;
}

const SIDE = 2048;
const SQUARE = { ImageWidth: SIDE, ImageLength: SIDE };
const { bytes: NOISE } = asBand(noise(gray8, SIDE, SIDE));
const GRAYS = interleavedView(gray8, SIDE, SIDE, NOISE);
const split = (bytes, length) =>
  Array.from({ length: bytes.length / length }, (_, index) => bytes.subarray(index * length, (index + 1) * length));

test.each([1, 8, 32773])("huge planar strips stream in little memory (compression %i)", async (compression) => {
  const planes = [NOISE, NOISE.toReversed(), NOISE.toSorted()];
  const fields = { ...SQUARE, PhotometricInterpretation: 2, SamplesPerPixel: 3, PlanarConfiguration: 2 };
  const expected = planarView(rgb8, SIDE, SIDE, planes);
  await using reader = await openReader(fileOf(planes, compression, fields), tiff, {
    limits: { maxMemory: 6 * 2 ** 20 },
  });
  for await (const band of reader.bands()) {
    expect(equalPixels(band, expected.subimage(0, reader.row - band.height, SIDE, band.height))).toBe(true);
  }
  expect(reader.row).toBe(SIDE);
});

test.each([
  ["a Deflate tile", 8, 256 * 256, { TileWidth: 256, TileLength: 256 }, 100],
  ["a Deflate strip", 8, 32 * SIDE, { RowsPerStrip: 32 }, 100],
  ["a Deflate strip, across its width", 8, 32 * SIDE, { RowsPerStrip: 32 }, SIDE],
  ["one of 2048 strips", 32773, SIDE, { RowsPerStrip: 1 }, 100],
  ["a huge uncompressed strip", 1, SIDE * SIDE, {}, 100],
])("a region of %s fetches little else", async (_, compression, chunkBytes, fields, width) => {
  const file = fileOf(split(NOISE, chunkBytes), compression, { ...SQUARE, ...fields });
  const device = counting(file);
  const part = await readImage(device, tiff, { region: { x: 0, y: 1600, width, height: 1 } });
  expect(equalPixels(part, (await readImage(file, tiff)).subimage(0, 1600, width, 1))).toBe(true);
  expect(device.fetched).toBeLessThan(Math.min(chunkBytes, 256 * 1024) + 48 * 1024);
});

test("overlapping regions, row by row, go through a huge strip once", async () => {
  const file = fileOf([NOISE], 8, SQUARE);
  const device = counting(file);
  await using reader = await openReader(device, tiff);
  const part = createImage(gray8, 600, 600);
  for (let y = 0; y + 600 <= SIDE; y += 480) {
    for (let x = 0; x + 600 <= SIDE; x += 480) {
      await reader.readRegion({ x, y }, part);
      expect(equalPixels(part, GRAYS.subimage(x, y, 600, 600))).toBe(true);
    }
  }
  expect(device.fetched).toBeLessThan(1.01 * file.length);
});

test.each([1, 8])("regions in any order leave the rows their place (compression %i)", async (compression) => {
  const file = fileOf(split(NOISE, (SIDE * SIDE) / 2), compression, { ...SQUARE, RowsPerStrip: SIDE / 2 });
  await using reader = await openReader(file, tiff, { limits: { maxMemory: 2 ** 24 } });
  const row = createImage(gray8, SIDE, 1);
  const corner = fc.nat(SIDE - 1);
  for (const [x, y, rows] of fc.sample(fc.tuple(corner, corner, corner), 30)) {
    const part = createImage(gray8, Math.min(9, SIDE - x), Math.min(rows + 1, SIDE - y));
    await reader.readRegion({ x, y }, part);
    expect(equalPixels(part, GRAYS.subimage(x, y, part.width, part.height))).toBe(true);
    await reader.skipRows(rows % 60);
    await reader.readRows(row);
    expect(equalPixels(row, GRAYS.subimage(0, reader.row - 1, SIDE, 1))).toBe(true);
  }
});

test("a wrong checksum is noticed at the end of a large strip", async () => {
  const file = fileOf([NOISE], 8, SQUARE);
  file[file.readUInt32LE(4) - 1] ^= 1;
  await expect(readImage(file, tiff)).rejects.toMatchObject({ code: "CORRUPT" });
});

test("lost YCbCr is black", async () => {
  const fields = { ImageLength: 2, PhotometricInterpretation: 6, SamplesPerPixel: 3, YCbCrSubSampling: [2, 1] };
  const file = tiny([3, 9, 9, 128, 128], { ...fields, Compression: 32773 });
  expect((await readWarily(file, { partial: true })).samples).toEqual([9, 9, 9, 9, 9, 9, 0, 0, 0, 0, 0, 0]);
});
