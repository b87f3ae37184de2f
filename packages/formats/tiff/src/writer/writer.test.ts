import { memoryOutput } from "@gil-ts/codec";
import * as gil from "@gil-ts/core";
import { encodeView, openWriter, readImage, readImageInfo, readIndexedImage } from "@gil-ts/io";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, picture } from "../../../../../test/pictures.js";
import { tiff } from "../index.js";
import { tiff as utif } from "../utif/index.js";

const odd = (space, ...bits) => gil.bitAlignedFormat(space, bits);
const FORMATS = [
  ...tiff.write.pixelFormats,
  gil.bgra8,
  gil.bgr565,
  odd(gil.gray, 7),
  odd(gil.gray, 12),
  odd(gil.gray, 24),
  odd(gil.rgb, 3, 2, 3),
  odd(gil.rgb, 24, 24, 24),
  odd(gil.rgba, 31, 31, 31, 31),
  odd(gil.grayAlpha, 4, 4),
];
const LAYOUTS = [{}, { rowsPerStrip: 7 }, { tileWidth: 16 }, { tileWidth: 32, tileHeight: 48 }];
const COMPRESSIONS = ["none", "packbits", "lzw", "deflate"];

const settings = fc
  .tuple(
    fc.constantFrom(...LAYOUTS),
    fc.record({
      compression: fc.constantFrom(...COMPRESSIONS),
      predictor: fc.boolean(),
      planar: fc.boolean(),
      bigTiff: fc.boolean(),
    }),
  )
  .map(([layout, rest]) => ({ ...layout, ...rest }));
const side = fc.integer({ min: 1, max: 50 });

test.each(FORMATS)("$name round-trips with any settings", (pixelFormat) =>
  fc.assert(
    fc.asyncProperty(side, side, settings, async (width, height, options) => {
      const image = noise(pixelFormat, width, height);
      expect(
        gil.equalPixels(await readImage(await encodeView(image, tiff, options), tiff, { strict: true }), image),
      ).toBe(true);
    }),
    { numRuns: 8 },
  ),
);

test.each(COMPRESSIONS)("sharp and utif see the same pixels with %s", async (compression) => {
  const image = picture(gil.rgb8, 333, 290);
  gil.copyPixels(noise(gil.rgb8, 333, 100), image.subimage(0, 0, 333, 100));
  gil.fillPixels(image.subimage(0, 200, 333, 90), { red: 9, green: 9, blue: 9 });
  for (const options of [...LAYOUTS, { planar: true }, { bigTiff: true, predictor: false }]) {
    const bytes = await encodeView(image, tiff, { ...options, compression });
    expect((await sharp(bytes).raw().toBuffer()).equals(image.bytes)).toBe(true);
    expect(gil.equalPixels(await readImage(bytes, utif), image)).toBe(true);
  }
});

test("sharp reads Group 4 with runs of every length", async () => {
  const runs = gil.virtualView(gil.gray1, 5301, 200, (x, y) => ({
    gray: Math.floor((x + (y % 5)) / (1 + Math.floor(y / 3) ** 2 * 1.3)) % 2,
  }));
  for (const image of [runs, noise(gil.gray1, 61, 40), grayImage([[0]], gil.gray1)]) {
    for (const layout of LAYOUTS.slice(0, image === runs ? 2 : 4)) {
      const bytes = await encodeView(image, tiff, { ...layout, compression: "g4" });
      expect(
        (await sharp(bytes).toColorspace("b-w").raw().toBuffer()).equals(
          gil.toImage(image.colorConverted(gil.gray8)).bytes,
        ),
      ).toBe(true);
      expect(gil.equalPixels(await readImage(bytes, tiff, { strict: true }), image)).toBe(true);
    }
  }
});

test("pages may differ, and a device that cannot seek gets the same bytes", async () => {
  const pages = [picture(gil.rgb8, 20, 10), noise(gil.gray1, 9, 30), noise(gil.gray32f, 3, 3)];
  const [seeking, plain] = [memoryOutput(), memoryOutput()];
  for (const device of [seeking, { write: plain.write, flush: plain.flush }]) {
    const writer = await openWriter(device, pages[0], tiff);
    for (const page of pages) {
      if (page !== pages[0]) await writer.nextPage(page);
      for (const row of page.rows()) await writer.writeRows(row);
    }
    await writer.finish();
  }
  const bytes = seeking.toBytes();
  expect([plain.toBytes(), (await sharp(bytes).metadata()).pages]).toEqual([bytes, 3]);
  for (const [page, image] of pages.entries())
    expect(gil.equalPixels(await readImage(bytes, tiff, { page }), image)).toBe(true);
});

test.each([3, 200, 300])("a palette of %i colours is kept", async (length) => {
  const entries = [...noise(gil.rgb8, length, 1).pixels()];
  const view = gil.indexedView(
    gil.virtualView(gil.gray16, 31, 20, (x, y) => ({ gray: (x * y) % length })),
    { pixelFormat: gil.rgb8, entries },
  );
  const read = await readIndexedImage(await encodeView(view, tiff), tiff);
  expect([read.palette.entries.slice(0, length), gil.equalPixels(read, view)]).toEqual([entries, true]);
});

test("metadata is stored, and EXIF only on request", async () => {
  const source = sharp({ create: { width: 1, height: 1, channels: 3, background: "red" } }).withIccProfile("p3");
  const { icc, exif } = await sharp(
    await source
      .withExif({ IFD0: { Artist: "A painter" }, IFD3: { GPSMapDatum: "A datum" } })
      .jpeg()
      .toBuffer(),
  ).metadata();
  const view = picture(gil.rgb8, 4, 4).withMetadata({
    icc,
    exif: exif.subarray(6),
    orientation: 6,
    density: { x: 300, y: 72.5 },
  });
  const bytes = await encodeView(view, tiff);
  expect(await sharp(bytes).metadata()).toMatchObject({ icc, orientation: 6, density: 300 });
  expect(Buffer.from(bytes).includes("A datum")).toBe(false);
  const { metadata } = await readImageInfo(await encodeView(view, tiff, { keepExif: true }), tiff, { orient: false });
  expect(metadata.density).toEqual({ x: 300, y: 72.5 });
  for (const text of ["A painter", "A datum"]) expect(Buffer.from(metadata.exif).includes(text)).toBe(true);
});

test("only g4 narrows the pixel formats that a pipeline may choose", () => {
  const allowed = ["g4", "lzw"].map((compression) => tiff.write.pixelFormatsFor({ compression }));
  expect(allowed).toEqual([[gil.gray1], undefined]);
});

test.each([
  [{ compression: "g4" }, "INCOMPATIBLE"],
  [{ tileWidth: 20 }, "INVALID_ARGUMENT"],
  [{ tileWidth: 16, rowsPerStrip: 4 }, "INVALID_ARGUMENT"],
  [{ tileWidth: 65536 }, "LIMIT"],
])("%j is refused", (options, code) =>
  expect(encodeView(grayImage([[1]]), tiff, options)).rejects.toMatchObject({ code }),
);

test("planes of mixed depths keep their byte order, also where one has 24 bits", async () => {
  const image = noise(odd(gil.rgb, 24, 16, 8), 5, 3);
  expect(gil.equalPixels(await readImage(await encodeView(image, tiff, { planar: true }), tiff), image)).toBe(true);
});

/** Big-endian EXIF whose linked directory has a field of bytes for each tag. */
function exifWith(tags, value) {
  const first = Buffer.from("4d4d002a00000008 0001 8769 0004 00000001 0000001a 00000000".replaceAll(" ", ""), "hex");
  const table = Buffer.alloc(2 + 12 * tags.length + 4);
  table.writeUInt16BE(tags.length);
  for (const [index, tag] of tags.entries()) {
    table.writeUInt16BE(tag, 2 + 12 * index);
    table.writeUInt16BE(7, 4 + 12 * index);
    table.writeUInt32BE(value.length, 6 + 12 * index);
    table.writeUInt32BE(first.length + table.length, 10 + 12 * index);
  }
  return Buffer.concat([first, table, value]);
}

async function exifAfterWriting(exif) {
  const bytes = await encodeView(grayImage([[1]]).withMetadata({ exif }), tiff, { keepExif: true });
  return Buffer.from((await readImageInfo(bytes, tiff)).metadata.exif);
}

test("a Unicode comment takes the byte order of the file", async () => {
  const exif = await exifAfterWriting(exifWith([37510], Buffer.from("UNICODE\0\0H\0i")));
  expect([exif.toString("latin1", 0, 2), exif.includes("UNICODE\0H\0i\0")]).toEqual(["II", true]);
});

test("EXIF may have as many fields as a directory can count", async () => {
  const tags = Array.from({ length: 0xffff }, (_, tag) => tag + Number(tag >= 40965));
  const exif = await exifAfterWriting(exifWith(tags, Buffer.from("value")));
  // The links to other directories are no fields to copy.
  expect(exif.readUInt16LE(exif.readUInt32LE(18))).toBe(tags.length - 2);
});
