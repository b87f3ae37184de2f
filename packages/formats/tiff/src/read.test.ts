import { deflateSync } from "node:zlib";
import { GilError, gray8, rgb8 } from "@gil-ts/core";
import { readAndConvertImage, readImage } from "@gil-ts/io";
import fc from "fast-check";
import sharp, { type TiffOptions } from "sharp";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { bits, bySharp, DATA, EOL, FAX, type Fields, HEIGHT, handmade, samplesOf, tiny, WIDTH } from "../test/files.js";
import { tiff as ours } from "./read.js";
import { tiff as utif } from "./utif/index.js";

const TILES = { tile: true, tileWidth: 32, tileHeight: 16 };
const RGB = { PhotometricInterpretation: 2, SamplesPerPixel: 3 };
const KINDS: TiffOptions[] = [
  { compression: "none" },
  { compression: "packbits", ...TILES },
  { compression: "lzw", tileHeight: 16 },
  { compression: "lzw", bigtiff: true, ...TILES },
  { compression: "deflate", ...TILES },
  { compression: "ccittfax4", bitdepth: 1 },
  { compression: "ccittfax4", bitdepth: 1, ...TILES },
  { compression: "jpeg", quality: 80 },
  { compression: "jpeg", quality: 95, ...TILES },
];

const largestDifference = (a: ArrayLike<number>, b: number[]) =>
  Math.max(...b.map((value, at) => Math.abs(value - a[at])));

describe.each([ours, utif])("$backend", (tiff) => {
  describe.each(KINDS)("%j", (options) => {
    const made = bySharp(options, (image) => (options.bitdepth ? image.toColourspace("b-w") : image));

    test("reads what libtiff reads", async () => {
      const file = await made;
      const samples = samplesOf(await readAndConvertImage(file, rgb8, tiff));
      expect(samples).toHaveLength(3 * WIDTH * HEIGHT);
      // Two accurate JPEG decoders differ by a few steps.
      const allowed = options.compression === "jpeg" ? 4 : 0;
      expect(largestDifference(await sharp(file).raw().toBuffer(), samples)).toBeLessThanOrEqual(allowed);
    });

    test("gives the same pixels however it is read", async () => expectReadsToAgree(await made, tiff));

    test("is TRUNCATED when cut short", async () => {
      const file = await made;
      await expect(readImage(file.subarray(0, file.length >> 1), tiff)).rejects.toMatchObject({ code: "TRUNCATED" });
    });

    test("gives an image or a deliberate error, whatever is damaged", async () => {
      const file = await made;
      const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
      const check = fc.asyncProperty(damage, async (changes) => {
        const damaged = Uint8Array.from(file);
        // Counting from the end favours the directory.
        for (const [at, byte] of changes)
          damaged[file.length - 1 - (byte & 1 ? at : at % Math.min(300, file.length))] = byte;
        await readImage(damaged, tiff, { limits: { maxMemory: 2 ** 24 } }).catch((error) => {
          expect(error).toBeInstanceOf(GilError);
          expect(error.message).not.toContain("failed:");
        });
      });
      await fc.assert(check, { numRuns: 100 });
    });
  });

  test("reads a region that starts inside a tile", async () => {
    const file = await bySharp({ compression: "lzw", ...TILES });
    const part = await readImage(file, tiff, { region: { x: 30, y: 20, width: 9, height: 15 } });
    expect(samplesOf(part)).toEqual([
      ...(await sharp(file).extract({ left: 30, top: 20, width: 9, height: 15 }).raw().toBuffer()),
    ]);
  });

  test("reads a flat LZW strip that overflows utif's own table", async () => {
    const file = await sharp({ create: { width: 2048, height: 1024, channels: 3, background: "#777" } })
      .tiff({ compression: "lzw", predictor: "none", tileHeight: 1024 })
      .toBuffer();
    const image = await readAndConvertImage(file, gray8, tiff);
    expect(new Set(samplesOf(image))).toEqual(new Set([0x77]));
  });

  test.each<[string, number[], Fields, string, number[]]>([
    [
      "16-bit min-is-white",
      [1, 0, 0, 1],
      { BitsPerSample: 16, PhotometricInterpretation: 0 },
      "gray16",
      [65534, 65279],
    ],
    ["12-bit gray", [0xff, 0xf8, 0], { BitsPerSample: 12 }, "gray12", [0xff, 0xf8, 0]],
    ["3-2-3 RGB", [0xa5, 0x5a], { ...RGB, BitsPerSample: [3, 2, 3] }, "rgb323", [0xa5, 0x5a]],
    [
      "3-2-3 RGB in planes",
      bits("101 010 00 00 11 0000 101 010 00"),
      {
        ...RGB,
        BitsPerSample: [3, 2, 3],
        PlanarConfiguration: 2,
        StripOffsets: [DATA, DATA + 1, DATA + 2],
        StripByteCounts: [1, 1, 1],
      },
      "rgb323",
      [0xa5, 0x5a],
    ],
    [
      "7-bit min-is-white",
      bits("0000001 1111111"),
      { BitsPerSample: 7, PhotometricInterpretation: 0 },
      "gray7",
      bits("1111110 0000000"),
    ],
    [
      "4-bit min-is-white with alpha",
      [0x12, 0x34],
      { BitsPerSample: 4, PhotometricInterpretation: 0, SamplesPerPixel: 2, ExtraSamples: 2 },
      "grayAlpha44",
      [0xe2, 0xc4],
    ],
    [
      "signed 12-bit gray",
      [0x80, 0x07, 0xff],
      { BitsPerSample: 12, SampleFormat: 2 },
      "gray<int16[-2048,2047]>",
      [-2048, 2047],
    ],
    ["24-bit floats", [0, 0x80, 0x3f, 0, 0, 0xc0], { BitsPerSample: 24, SampleFormat: 3 }, "gray32f", [1.5, -2]],
    [
      "a palette with alpha",
      bits("1 1 0 0"),
      {
        PhotometricInterpretation: 3,
        BitsPerSample: 1,
        SamplesPerPixel: 2,
        ExtraSamples: 2,
        ColorMap: [0, 65535, 257, 0, 514, 0],
      },
      "rgba8",
      [255, 0, 0, 255, 0, 1, 2, 0],
    ],
    [
      "tiles that end inside a byte",
      bits("101 00000 011 00000"),
      {
        ImageWidth: 5,
        BitsPerSample: 1,
        TileWidth: 3,
        TileLength: 1,
        StripOffsets: [DATA, DATA + 1],
        StripByteCounts: [1, 1],
      },
      "gray1",
      bits("101 01"),
    ],
    ["half floats", [0, 0x38, 0, 0xc0], { BitsPerSample: 16, SampleFormat: 3 }, "gray32f", [0.5, -2]],
    ["an extra sample that is not alpha", [1, 2, 3, 4], { SamplesPerPixel: 2, ExtraSamples: 0 }, "gray8", [1, 3]],
    ["associated alpha", [10, 51, 9, 255], { SamplesPerPixel: 2, ExtraSamples: 1 }, "grayAlpha8", [50, 51, 9, 255]],
    [
      "planes",
      [1, 2, 3, 4, 5, 6],
      {
        PhotometricInterpretation: 2,
        SamplesPerPixel: 3,
        PlanarConfiguration: 2,
        StripOffsets: [DATA, DATA + 2, DATA + 4],
        StripByteCounts: [2, 2, 2],
      },
      "rgb8",
      [1, 3, 5, 2, 4, 6],
    ],
    [
      "a palette",
      [0x80],
      { PhotometricInterpretation: 3, BitsPerSample: 1, ColorMap: [0, 65535, 257, 0, 514, 0] },
      "rgb8",
      [255, 0, 0, 0, 1, 2],
    ],
    [
      "subsampled YCbCr",
      [100, 110, 128, 138],
      { PhotometricInterpretation: 6, SamplesPerPixel: 3, YCbCrSubSampling: [2, 1] },
      "rgb8",
      [114, 93, 100, 124, 103, 110],
    ],
    ["PackBits as long as its pixels", [255, 9], { Compression: 32773 }, "gray8", [9, 9]],
    [
      "Deflate under its old code",
      [...deflateSync(Uint8Array.of(5, 1))],
      { Compression: 32946, Predictor: 2 },
      "gray8",
      [5, 6],
    ],
    ["LZW with no end code", bits("100000000 000000101 000000110"), { Compression: 5 }, "gray8", [5, 6]],
    [
      "ThunderScan of odd width",
      [0xc5, 0b01_01_11_10, 0b10_011_100, 2],
      { ImageWidth: 3, ImageLength: 2, BitsPerSample: 4, Compression: 32809 },
      "gray4",
      [0x56, 0x50, 0x33, 0x30],
    ],
    ["Group 3 that opens with a 1", bits(`${EOL} 1011 011`), FAX, "gray1", [0x0f]],
    [
      "two-dimensional Group 3",
      bits(`${EOL} 1 1011 011 ${EOL} 0 011 1`),
      { ...FAX, ImageLength: 2, T4Options: 1 },
      "gray1",
      [0x0f, 0x07],
    ],
  ])("reads %s", async (_, data, fields, name, samples) => {
    const image = await readImage(tiny(data, fields), tiff);
    expect([image.pixelFormat.name, samplesOf(image)]).toEqual([name, samples]);
  });

  test("reads old-style JPEG whose headers are in an interchange stream", async () => {
    const jpeg = await sharp(await bySharp({ compression: "none" }))
      .jpeg({ chromaSubsampling: "4:4:4" })
      .toBuffer();
    const scan = jpeg.indexOf(Uint8Array.of(0xff, 0xda)) + 14;
    const file = handmade(jpeg, {
      ImageWidth: WIDTH,
      ImageLength: HEIGHT,
      Compression: 6,
      PhotometricInterpretation: 6,
      SamplesPerPixel: 3,
      JPEGInterchangeFormat: DATA,
      JPEGInterchangeFormatLength: scan,
      StripOffsets: DATA + scan,
      StripByteCounts: jpeg.length - scan,
    });
    const samples = samplesOf(await readImage(file, tiff));
    expect(samples).toHaveLength(3 * WIDTH * HEIGHT);
    expect(largestDifference(await sharp(jpeg).raw().toBuffer(), samples)).toBeLessThanOrEqual(4);
  });

  test.each<[string, string, ArrayLike<number>, Fields]>([
    ["JPEG 2000", "UNSUPPORTED", [0, 0], { Compression: 34712 }],
    ["ITU L*a*b*", "UNSUPPORTED", [0, 0], { PhotometricInterpretation: 10 }],
    ["an LZW code that is not in the table", "CORRUPT", bits("100000000 000000101 111111111"), { Compression: 5 }],
    ["a fax row that stops halfway", "CORRUPT", bits(`${EOL} 1011`), FAX],
    ["a megabyte of no fax code", "CORRUPT", new Uint8Array(2 ** 20), { ...FAX, Compression: 4 }],
    ["a wrong Deflate checksum", "CORRUPT", deflateSync(Uint8Array.of(1, 2)).fill(0xee, 8), { Compression: 8 }],
    ["too little PackBits", "CORRUPT", [0, 9], { Compression: 32773 }],
    ["a strip past the end", "TRUNCATED", [1, 2], { StripOffsets: 9000 }],
  ])("refuses %s as %s", async (_, code, data, fields) => {
    await expect(readImage(tiny(data, fields), tiff)).rejects.toMatchObject({
      code,
    });
  });

  test("a partial read goes on after a lost strip", async () => {
    const strips = { RowsPerStrip: 1, StripOffsets: [DATA, 9000, DATA + 1], StripByteCounts: [1, 1, 1] };
    const file = handmade([1, 2], { ImageWidth: 1, ImageLength: 3, ...strips });
    expect(samplesOf(await readImage(file, tiff, { partial: true }))).toEqual([1, 0, 2]);
  });
});
