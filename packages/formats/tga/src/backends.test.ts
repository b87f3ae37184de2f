import { latin1Bytes } from "@gil-ts/codec";
import { pixelValues, rgb8, rgba8, type View } from "@gil-ts/core";
import { type Input, readImage, readImageInfo } from "@gil-ts/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COLOR, GRAY, MAPPED, type Parts, RLE, short, tgaFile } from "../test/files.js";
import { tga as ours } from "./index.js";
import { tga as tgaJs } from "./tga-js/index.js";

const rowsOf = (view: View) =>
  Array.from({ length: view.height }, (_, y) =>
    Array.from({ length: view.width }, (_, x) => pixelValues(view.pixelFormat, view.at(x, y))).flat(),
  );

describe.each([ours, tgaJs])("the $backend backend", (tga) => {
  async function read(input: Input, options: { partial?: boolean } = {}) {
    const warnings: unknown[] = [];
    const image = await readImage(input, tga, { ...options, onWarning: (warning) => warnings.push(warning) });
    // Only one backend keeps 16-bit pixels packed.
    const view =
      image.pixelFormat.storage === "packed" ? image.colorConverted(image.pixelFormat.hasAlpha ? rgba8 : rgb8) : image;
    return { pixelFormat: view.pixelFormat.name, rows: rowsOf(view), warnings: warnings.length };
  }

  const failure = (file: Uint8Array) =>
    readImage(file, tga, { limits: { maxMemory: 2 ** 22 } }).then(
      () => "none",
      (error) => error.code,
    );

  /** A device that neither seeks nor knows its size. */
  async function* stream(file: Uint8Array) {
    yield file;
  }

  const square = { type: GRAY, bits: 8, width: 2, height: 2, descriptor: 0x20, pixels: [1, 2, 3, 4] };
  const color32 = { type: COLOR, bits: 32, descriptor: 8, pixels: [10, 20, 30, 51] };
  const ATTRIBUTES = 494;

  describe("pixels", () => {
    test.each<[string, Parts, string, number[]]>([
      ["gray", { type: GRAY, bits: 8, pixels: [7] }, "gray8", [7]],
      ["gray with alpha", { type: GRAY, bits: 16, descriptor: 8, pixels: [7, 9] }, "grayAlpha8", [7, 9]],
      ["15 bits", { type: COLOR, bits: 15, pixels: short(0x401f) }, "rgb8", [132, 0, 255]],
      ["16 bits", { type: COLOR, bits: 16, pixels: short(0x83e0) }, "rgb8", [0, 255, 0]],
      [
        "16 bits with alpha",
        { type: COLOR, bits: 16, descriptor: 1, pixels: short(0x801f) },
        "rgba8",
        [0, 0, 255, 255],
      ],
      ["24 bits", { type: COLOR, bits: 24, pixels: [1, 2, 3] }, "rgb8", [3, 2, 1]],
      ["32 bits", color32, "rgba8", [30, 20, 10, 51]],
      ["a clear pixel", { ...color32, pixels: [1, 2, 3, 0] }, "rgba8", [3, 2, 1, 0]],
      ["undeclared alpha", { ...color32, descriptor: 0 }, "rgba8", [30, 20, 10, 51]],
      ["undeclared padding", { ...color32, descriptor: 0, pixels: [1, 2, 3, 0] }, "rgba8", [3, 2, 1, 255]],
      ["attributes that are not alpha", { ...color32, extension: { [ATTRIBUTES]: [2] } }, "rgb8", [30, 20, 10]],
      ["premultiplied alpha", { ...color32, extension: { [ATTRIBUTES]: [4] } }, "rgba8", [150, 100, 50, 51]],
      [
        "gray with attributes that are not alpha",
        { type: GRAY, bits: 16, descriptor: 8, pixels: [7, 9], extension: { [ATTRIBUTES]: [0] } },
        "gray8",
        [7],
      ],
      [
        "a colour map with undeclared padding",
        { type: MAPPED, bits: 8, map: { bits: 32, bytes: [1, 2, 3, 0] }, pixels: [0] },
        "rgba8",
        [3, 2, 1, 255],
      ],
      ["an unused colour map", { type: GRAY, bits: 8, map: { bits: 15, bytes: [1, 2] }, pixels: [7] }, "gray8", [7]],
      [
        "a colour map with alpha that starts at 5",
        { type: MAPPED, bits: 8, map: { first: 5, bits: 32, bytes: [0, 0, 0, 0, 1, 2, 3, 4] }, pixels: [6] },
        "rgba8",
        [3, 2, 1, 4],
      ],
      [
        "16-bit indices",
        { type: MAPPED, bits: 16, map: { first: 255, bits: 24, bytes: [0, 0, 0, 1, 2, 3] }, pixels: short(256) },
        "rgb8",
        [3, 2, 1],
      ],
    ])("%s", async (_, parts, pixelFormat, values) => {
      expect(await read(tgaFile(parts))).toEqual({ pixelFormat, rows: [values], warnings: 0 });
    });

    test.each([
      [0x00, [3, 4, 1, 2]],
      [0x10, [4, 3, 2, 1]],
      [0x20, [1, 2, 3, 4]],
      [0x30, [2, 1, 4, 3]],
    ])("the origin %i is read upright", async (descriptor, values) => {
      expect((await read(tgaFile({ ...square, descriptor }))).rows.flat()).toEqual(values);
    });

    test("a packet may cross rows", async () => {
      expect((await read(tgaFile({ ...square, type: GRAY | RLE, pixels: [0x82, 5, 0, 6] }))).rows).toEqual([
        [5, 5],
        [5, 6],
      ]);
    });

    test("the extension area decides about alpha on a stream too", async () => {
      const pixels = new Array(8000).fill(5);
      const file = tgaFile({ ...color32, width: 2000, pixels, extension: { [ATTRIBUTES]: [0] } });
      expect(await read(stream(file))).toEqual({ pixelFormat: "rgb8", rows: [pixels.slice(2000)], warnings: 0 });
    });
  });

  describe("the header", () => {
    test("gives details without the pixels", async () => {
      const text = { 2: latin1Bytes("Ann  "), 43: latin1Bytes("one"), 124: latin1Bytes("two") };
      const extension = { ...text, 478: [22, 0, 10, 0], [ATTRIBUTES]: [3] };
      const file = tgaFile({ ...color32, width: 60000, height: 60000, id: "hello", extension });
      expect((await readImageInfo(file, tga, { limits: { maxMemory: 1024 } })).details).toEqual({
        imageType: "trueColor",
        rle: false,
        bitsPerPixel: 32,
        attributeBits: 8,
        origin: "bottomLeft",
        id: "hello",
        extension: { author: "Ann", comments: "one\ntwo", job: "", software: "", gamma: 2.2, attributes: "alpha" },
      });
    });

    test.each<[string, Partial<Parts>]>([
      ["no image", { type: 0 }],
      ["an unknown type", { type: 4 }],
      ["no width", { width: 0 }],
      ["a depth of another type", { bits: 24 }],
      ["indices without a colour map", { type: MAPPED }],
      ["odd entries", { map: { bits: 7, bytes: [0] } }],
      ["too many attribute bits", { descriptor: 9 }],
    ])("with %s is not taken for a TGA", (_, change) => {
      expect(tga.detect(tgaFile({ ...square, ...change }))).toBe(false);
    });
  });

  describe("damage", () => {
    test.each<[string, Partial<Parts>]>([
      ["bytes after the end", { pixels: [1, 2, 3, 3, 9] }],
      ["a last packet that is too long", { type: GRAY | RLE, pixels: [1, 1, 2, 0xff, 3] }],
      ["a broken extension area", { pixels: [1, 2, 3, 3], extension: { 0: [0, 0] } }],
    ])("%s is only a warning", async (_, change) => {
      const { rows, warnings } = await read(tgaFile({ ...square, ...change }));
      expect([rows.flat(), warnings]).toEqual([[1, 2, 3, 3], 1]);
    });

    test("an index below the colour map's first is black, with a warning", async () => {
      const file = tgaFile({ type: MAPPED, bits: 8, map: { first: 5, bits: 24, bytes: [1, 2, 3] }, pixels: [4] });
      expect(await read(file)).toMatchObject({ rows: [[0, 0, 0]], warnings: 1 });
    });

    const clearMap = { bits: 32, bytes: [0, 0, 0, 0] };

    test.each<[string, string, Partial<Parts>]>([
      ["TRUNCATED", "a huge image in a tiny file", { width: 60000, height: 60000 }],
      ["TRUNCATED", "the same with RLE", { type: GRAY | RLE, width: 60000, height: 60000 }],
      ["UNSUPPORTED", "interleaved rows", { descriptor: 0x40 }],
      ["UNSUPPORTED", "16-bit gray without attribute bits", { bits: 16 }],
      ["UNSUPPORTED", "a premultiplied colour map", { type: MAPPED, map: clearMap, extension: { [ATTRIBUTES]: [4] } }],
    ])("%s for %s", async (code, _, change) => {
      expect(await failure(tgaFile({ ...square, ...change }))).toBe(code);
    });

    const map = { bits: 24, bytes: [1, 2, 3, 4, 5, 6] };
    const samples = [
      tgaFile(square),
      tgaFile({ ...square, type: MAPPED | RLE, id: "id", map, pixels: [0x81, 1, 1, 0, 1] }),
    ];

    test("every cut after the header is TRUNCATED", async () => {
      for (const file of samples) {
        for (let length = 18; length < file.length; length++) {
          expect(await failure(file.subarray(0, length)), `${length} bytes`).toBe("TRUNCATED");
        }
      }
    });

    test("partial gives the pixels that are there", async () => {
      expect((await read(samples[0].subarray(0, -1), { partial: true })).rows.flat()).toEqual([1, 2, 3, 0]);
      const packets = tgaFile({ ...square, type: GRAY | RLE, pixels: [0x81, 5] });
      expect((await read(packets, { partial: true })).rows.flat()).toEqual([5, 5, 0, 0]);
    });

    test("only our own errors come, whichever byte changes", async () => {
      const change = fc.asyncProperty(fc.constantFrom(...samples), fc.nat(), fc.nat(255), async (sample, at, byte) => {
        const file = sample.with(at % sample.length, byte);
        const error = await readImage(file, tga, { limits: { maxMemory: 2 ** 22 } }).catch((error) => error);
        expect(error.cause).toBeUndefined();
      });
      await fc.assert(change, { numRuns: 500 });
    });
  });
});
