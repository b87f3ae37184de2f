import { pixelValues, rgb8, type View } from "@gil-ts/core";
import { type Input, readAndConvertImage, readImage, readImageInfo, readIndexedImage } from "@gil-ts/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bmpFile, type Parts } from "../test/files.js";
import { bmp as bmpJs } from "./bmp-js/index.js";
import { bmp as ours } from "./index.js";

const rowsOf = (view: View) =>
  Array.from({ length: view.height }, (_, y) =>
    Array.from({ length: view.width }, (_, x) => pixelValues(view.pixelFormat, view.at(x, y))).flat(),
  );

describe.each([ours, bmpJs])("the $backend backend", (bmp) => {
  async function read(input: Input, options: { partial?: boolean } = {}) {
    const warnings: unknown[] = [];
    const image = await readImage(input, bmp, { ...options, onWarning: (warning) => warnings.push(warning) });
    return { pixelFormat: image.pixelFormat.name, rows: rowsOf(image), warnings: warnings.length };
  }

  const failure = (file: Uint8Array) =>
    readImage(file, bmp, { limits: { maxMemory: 2 ** 22 } }).then(
      () => "none",
      (error) => error.code,
    );

  /** A device that neither seeks nor knows its size. */
  async function* stream(file: Uint8Array) {
    yield file;
  }

  /** Entry n has a blue of n + 10. */
  const BLUES = Array.from({ length: 16 }, (_, index) => index + 10);
  const indicesOf = async (file: Uint8Array) =>
    (await read(file)).rows.map((row) => row.filter((_, at) => at % 3 === 2).map((blue) => blue - 10));

  const twoRows = { bits: 24, height: 2, pixels: [1, 2, 3, 0, 4, 5, 6, 0] };
  const TWO_ROWS = [
    [6, 5, 4],
    [3, 2, 1],
  ];
  const rle8 = { bits: 8, compression: 1, table: BLUES };

  describe("pixels", () => {
    test.each([40, 52, 56, 64, 108, 124])("rows go up, after a header of %i bytes", async (headerSize) => {
      expect(await read(bmpFile({ ...twoRows, headerSize }))).toEqual({
        pixelFormat: "rgb8",
        rows: TWO_ROWS,
        warnings: 0,
      });
    });

    test("a negative height makes rows go down", async () => {
      expect((await read(bmpFile({ ...twoRows, height: -2 }))).rows).toEqual(TWO_ROWS.toReversed());
    });

    test("OS/2 1.x has 16-bit sizes and three bytes in an entry", async () => {
      const fileHeader = [0x42, 0x4d, 36, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0];
      const header = [12, 0, 0, 0, 2, 0, 1, 0, 1, 0, 1, 0];
      const file = Uint8Array.from([...fileHeader, ...header, 1, 2, 3, 4, 5, 6, 0x80, 0, 0, 0]);
      expect((await read(file)).rows).toEqual([[6, 5, 4, 3, 2, 1]]);
    });

    test("16-bit fields reach the whole range", async () => {
      const file = bmpFile({
        width: 2,
        bits: 16,
        compression: 3,
        table: [0xf800, 0x7e0, 0x1f],
        pixels: [255, 255, 0, 4],
      });
      expect(rowsOf(await readAndConvertImage(file, rgb8, bmp))).toEqual([[255, 255, 255, 0, 130, 0]]);
    });

    test("fields of more than 8 bits give 16", async () => {
      const file = bmpFile({
        bits: 32,
        compression: 3,
        table: [0x3ff00000, 0xffc00, 0x3ff],
        pixels: [1, 0, 0xf0, 0x3f],
      });
      expect(await read(file)).toMatchObject({ pixelFormat: "rgb16", rows: [[65535, 0, 64]] });
    });

    test("the fourth byte is alpha only where a mask says so", async () => {
      const masked = { bits: 32, headerSize: 108, fields: { 66: 0xff000000 } };
      expect((await read(bmpFile({ bits: 32, pixels: [1, 2, 3, 4] }))).rows).toEqual([[3, 2, 1]]);
      expect((await read(bmpFile({ ...masked, pixels: [1, 2, 3, 4] }))).rows).toEqual([[3, 2, 1, 4]]);
      expect((await read(bmpFile({ ...masked, pixels: [1, 2, 3, 0] }))).rows).toEqual([[3, 2, 1, 255]]);
    });

    test("alpha that is zero everywhere is believed only with bit fields in the latest header", async () => {
      const parts = {
        bits: 32,
        compression: 3,
        fields: { 54: 0xff0000, 58: 0xff00, 62: 0xff, 66: 0xff000000 },
        pixels: [1, 2, 3, 0],
      };
      expect((await read(bmpFile({ ...parts, headerSize: 108 }))).rows).toEqual([[3, 2, 1, 255]]);
      expect((await read(bmpFile({ ...parts, headerSize: 124 }))).rows).toEqual([[3, 2, 1, 0]]);
    });

    test("24-bit pixels may have masks", async () => {
      const file = bmpFile({
        width: 2,
        bits: 24,
        compression: 3,
        table: [0xff, 0xff00, 0xff0000],
        pixels: [1, 2, 3, 4, 5, 6, 0, 0],
      });
      expect((await read(file)).rows).toEqual([[1, 2, 3, 4, 5, 6]]);
    });

    test("indices keep their depth", async () => {
      const image = await readIndexedImage(
        bmpFile({ width: 3, bits: 4, table: BLUES, pixels: [0x1f, 0x20, 0, 0] }),
        bmp,
      );
      expect(image.indices.pixelFormat.name).toBe("gray4");
      expect(rowsOf(image.indices)).toEqual([[1, 15, 2]]);
    });

    test("RLE4 starts each run with the high nibble", async () => {
      const pixels = [3, 0x12, 0, 3, 0x34, 0x50, 1, 0x60, 2, 0x78, 0, 1];
      const file = bmpFile({ width: 9, bits: 4, compression: 2, table: BLUES, pixels });
      expect(await indicesOf(file)).toEqual([[1, 2, 1, 3, 4, 5, 6, 7, 8]]);
    });

    test("pixels that RLE skips take entry 0", async () => {
      expect(
        await indicesOf(bmpFile({ ...rle8, width: 3, height: 3, pixels: [1, 7, 0, 2, 1, 1, 1, 8, 0, 1] })),
      ).toEqual([
        [0, 0, 0],
        [0, 0, 8],
        [7, 0, 0],
      ]);
    });

    test("runs over a row's padding do not reach the next row", async () => {
      expect(await indicesOf(bmpFile({ ...rle8, width: 2, height: 2, pixels: [4, 7, 0, 0, 1, 8, 0, 1] }))).toEqual([
        [8, 0],
        [7, 7],
      ]);
    });
  });

  describe("the header", () => {
    const MBED = 0x4d424544;
    const profiled = (size: number, pixels = [1, 2, 3, 0]) =>
      bmpFile({
        width: pixels.length / 4,
        bits: 32,
        headerSize: 124,
        fields: { 70: MBED, 126: 124 + pixels.length, 130: size },
        pixels,
        after: [9, 8, 7],
      });

    test("gives details and density without the pixels", async () => {
      const file = bmpFile({ width: 30000, height: -30000, bits: 24, fields: { 38: 11811, 42: 100 }, pixels: [] });
      const { details, metadata } = await readImageInfo(file, bmp, { limits: { maxMemory: 1024 } });
      const masks = { red: 0xff0000, green: 0xff00, blue: 0xff, alpha: 0 };
      expect(details).toEqual({ headerSize: 40, bitsPerPixel: 24, compression: "none", topDown: true, masks });
      expect(metadata).toEqual({ density: { x: 300, y: 2.54 } });
    });

    test("finds a profile after the pixels, on a stream too", async () => {
      const file = profiled(3, new Array(8000).fill(5));
      for (const input of [file, stream(file)]) {
        const image = await readImage(input, bmp, { strict: true });
        expect(image.metadata.icc).toEqual(Uint8Array.of(9, 8, 7));
        expect(image.at(1999, 0)).toEqual({ red: 5, green: 5, blue: 5 });
      }
    });

    test("a profile counts against the limit on metadata", async () => {
      await expect(readImageInfo(profiled(3), bmp, { limits: { maxMetadata: 2 } })).rejects.toMatchObject({
        code: "LIMIT",
      });
    });

    test("a profile outside the file costs no pixels", async () => {
      expect(await read(profiled(2 ** 31))).toMatchObject({ rows: [[3, 2, 1]], warnings: 1 });
    });

    test("text that starts with BM is not a BMP", () => {
      expect(bmp.detect(new TextEncoder().encode("BMP files hold rows of pixels."))).toBe(false);
    });
  });

  describe("damage", () => {
    test.each<[string, Parts]>([
      ["bytes after the end", { ...twoRows, after: [1, 2, 3] }],
      ["no padding after the last row", { ...twoRows, pixels: twoRows.pixels.slice(0, 7) }],
      ["no offset", { ...twoRows, fields: { 10: 0 } }],
      [
        "a run after the last row",
        { ...rle8, height: 2, table: [0x030201, 0x060504], pixels: [1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1] },
      ],
      ["no end marker", { ...rle8, height: 2, table: [0x030201, 0x060504], pixels: [1, 0, 0, 0, 1, 1] }],
    ])("%s is only a warning", async (_, parts) => {
      expect(await read(bmpFile(parts))).toMatchObject({ rows: TWO_ROWS, warnings: 1 });
    });

    test.each<[string, string, Parts]>([
      ["CORRUPT", "a negative width", { ...twoRows, width: -1 }],
      ["CORRUPT", "an unknown header", { ...twoRows, headerSize: 80 }],
      ["CORRUPT", "an unknown depth", { ...twoRows, bits: 7 }],
      ["CORRUPT", "RLE8 with 24 bits", { ...twoRows, compression: 1 }],
      ["CORRUPT", "pixels inside the header", { ...twoRows, fields: { 10: 20 } }],
      ["CORRUPT", "masks that overlap", { bits: 16, compression: 3, table: [3, 6, 8], pixels: [0, 0, 0, 0] }],
      ["CORRUPT", "a mask with a gap", { bits: 16, compression: 3, table: [5, 8, 16], pixels: [0, 0, 0, 0] }],
      ["CORRUPT", "a run past its row", { ...rle8, pixels: [5, 1, 0, 1] }],
      ["TRUNCATED", "a huge image in a tiny file", { ...twoRows, width: 60000, height: 60000 }],
      ["LIMIT", "a huge RLE image", { ...rle8, width: 60000, height: 60000, pixels: [0, 1] }],
      ["UNSUPPORTED", "64 bits", { ...twoRows, bits: 64 }],
      ["UNSUPPORTED", "an embedded PNG", { ...twoRows, bits: 0, compression: 5 }],
    ])("%s for %s", async (code, _, parts) => {
      expect(await failure(bmpFile(parts))).toBe(code);
    });

    const samples = [
      bmpFile(twoRows),
      bmpFile({ ...rle8, width: 3, height: 2, pixels: [3, 1, 0, 0, 0, 3, 1, 2, 3, 0, 0, 1] }),
    ];

    test("every cut that loses a pixel is TRUNCATED", async () => {
      for (const file of samples) {
        for (let length = 2; length < file.length - 3; length++) {
          expect(await failure(file.subarray(0, length)), `${length} bytes`).toBe("TRUNCATED");
        }
      }
    });

    test("a stream of unknown length is found short before anything large is allocated", async () => {
      const file = bmpFile({ ...twoRows, width: 1000, height: 1000, after: new Array(5000).fill(0) });
      const reading = readImage(stream(file), bmp, { limits: { maxMemory: 2 ** 22 } });
      await expect(reading).rejects.toMatchObject({ code: "TRUNCATED" });
    });

    test("partial gives the rows that are there", async () => {
      expect((await read(samples[0].subarray(0, -4), { partial: true })).rows).toEqual([[0, 0, 0], TWO_ROWS[1]]);
    });

    test("only our own errors come, whichever byte changes", async () => {
      const change = fc.asyncProperty(fc.constantFrom(...samples), fc.nat(), fc.nat(255), async (sample, at, byte) => {
        const file = sample.with(at % sample.length, byte);
        const error = await readImage(file, bmp, { limits: { maxMemory: 2 ** 22 } }).catch((error) => error);
        expect(error.cause).toBeUndefined();
      });
      await fc.assert(change, { numRuns: 500 });
    });
  });
});
