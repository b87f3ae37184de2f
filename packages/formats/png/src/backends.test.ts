// What holds for both backends.
import { deflateSync } from "node:zlib";
import { concatBytes, latin1Bytes, memoryOutput } from "@gil-ts/codec";
import { createBand, equalPixels, gray8, interleavedView, rgb8, rgba16 } from "@gil-ts/core";
import { encodeView, openWriter, readImage, readImageInfo, readIndexedImage } from "@gil-ts/io";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import {
  badChecksum,
  chunk,
  data,
  fileOf,
  fixture,
  GRAYS,
  pixelsOf,
  ROWS,
  readWarned,
  scramble,
} from "../test/files.js";
import { chunkBytes } from "./chunks.js";
import { bitDepthOf, pixelFormats } from "./color-type.js";
import { png as ours } from "./index.js";
import { png as pngjs } from "./pngjs/index.js";

const BACKENDS = [ours, pngjs];

describe.each(BACKENDS)("$backend: pixels", (png) => {
  test.each(pixelFormats)("$name is written as such, and read back", async (pixelFormat) => {
    const image = createBand(pixelFormat, 13, 7);
    scramble(image.bytes);
    const file = await encodeView(image, png);
    const back = await readImage(file, png);
    expect(back.pixelFormat).toBe(pixelFormat);
    expect(pixelsOf(back)).toEqual(pixelsOf(image));

    const wide = bitDepthOf(pixelFormat) === 16;
    const theirs = sharp(file)
      .toColourspace(wide ? "rgb16" : "srgb")
      .ensureAlpha()
      .raw({ depth: wide ? "ushort" : "uchar" });
    const bytes = new Uint8Array(await theirs.toBuffer());
    const samples = wide ? [...new Uint16Array(bytes.buffer)] : Array.from(bytes, (byte) => 257 * byte);
    expect(samples).toEqual(
      pixelsOf(image.colorConverted(rgba16)).flatMap(({ red, green, blue, alpha }) => [red, green, blue, alpha]),
    );
  });

  test.each([false, true])("a file of many bands reads exactly, interlaced: %s", async (progressive) => {
    const bytes = scramble(new Uint8Array(3 * 901 * 703));
    const file = await sharp(bytes, { raw: { width: 901, height: 703, channels: 3 } })
      .png({ progressive, adaptiveFiltering: true })
      .toBuffer();
    const image = await readImage(file, png, { accept: [rgb8] });
    expect(equalPixels(image, interleavedView(rgb8, 901, 703, bytes))).toBe(true);
    expect((await readImageInfo(file, png)).details).toEqual({
      colorType: "rgb",
      bitDepth: 8,
      interlaced: progressive,
      animated: false,
    });
  });

  test("a colour key becomes alpha, and the colour under it is kept", async () => {
    const file = fileOf({ height: 1, bitDepth: 4 }, chunk("tRNS", 0, 3), data([0x3f]));
    expect(pixelsOf(await readImage(file, png))).toEqual([
      { gray: 51, alpha: 0 },
      { gray: 255, alpha: 255 },
    ]);
  });

  test.each([
    ["gray", 1, [0b1000_0000], [0xff, 0xff]],
    ["gray", 2, [0b1011_0000], [0x80, 0b110]],
    ["gray", 4, [0x56], [0, 0x15]],
    ["gray", 8, [5, 6], [1, 5]],
    ["rgb", 8, [1, 2, 3, 1, 2, 4], [1, 1, 0xff, 2, 0x80, 3]],
  ])("a colour key for %s in %d bits is masked to that depth", async (colorType, bitDepth, row, key) => {
    const file = fileOf({ height: 1, colorType, bitDepth }, chunk("tRNS", ...key), data(row));
    expect(pixelsOf(await readImage(file, png)).map(({ alpha }) => alpha)).toEqual([0, 255]);
  });

  test("a palette is written back as one", async () => {
    const original = await fixture("palette.png");
    const file = await encodeView(await readIndexedImage(original, png), png);
    expect((await sharp(file).metadata()).isPalette).toBe(true);
    expect(await sharp(file).raw().toBuffer()).toEqual(await sharp(original).raw().toBuffer());
    expect(file.length).toBeLessThan(1.1 * original.length);
  });

  test("a palette keeps its alpha", async () => {
    const original = fileOf(
      { colorType: "palette", height: 1 },
      chunk("PLTE", 1, 2, 3, 4, 5, 6),
      chunk("tRNS", 9),
      data([1, 0]),
    );
    const file = await encodeView(await readIndexedImage(original, png), png);
    expect([...(await sharp(file).raw().toBuffer())]).toEqual([4, 5, 6, 255, 1, 2, 3, 9]);
  });

  test("compressionLevel changes the size", async () => {
    const image = createBand(gray8, 100, 100);
    expect((await encodeView(image, png, { compressionLevel: 0 })).length).toBeGreaterThan(10_000);
    expect((await encodeView(image, png, { compressionLevel: 9 })).length).toBeLessThan(200);
  });
});

describe.each(BACKENDS)("$backend: metadata", (png) => {
  test("goes from sharp to us and back", async () => {
    const original = await sharp(await fixture("clean.png"))
      .withMetadata({ density: 300, orientation: 6 })
      .withIccProfile("p3")
      .withExif({ IFD0: { Artist: "Somebody" } })
      .toBuffer();
    const icc = (await sharp(original).metadata()).icc;
    const image = await readImage(original, png, { orient: false });
    expect(image.metadata).toMatchObject({ density: { x: 300, y: 300 }, orientation: 6 });
    for (const keepExif of [false, true]) {
      const written = await sharp(await encodeView(image, png, { keepExif })).metadata();
      expect(written).toMatchObject({ density: 300, orientation: 6, icc });
      expect(written.exif?.includes("Somebody")).toBe(keepExif);
    }
  });

  test("a profile that does not fit the colour type is left out", async () => {
    const { icc } = await sharp(
      await sharp(await fixture("clean.png"))
        .withIccProfile("p3")
        .toBuffer(),
    ).metadata();
    const warnings = [];
    const output = memoryOutput();
    const header = { width: 2, height: 2, pixelFormat: gray8, metadata: { icc } };
    const writer = await openWriter(output, header, png, { onWarning: (message) => warnings.push(message) });
    await writer.writeRows(createBand(gray8, 2, 2));
    await writer.finish();
    expect(Buffer.from(output.toBytes()).includes("iCCP")).toBe(false);
    const read = await readWarned(fileOf({}, chunkBytes("iCCP", latin1Bytes("p\0\0"), deflateSync(icc)), ROWS), png);
    expect(read.image.metadata.icc).toBeUndefined();
    expect([...warnings, ...read.warnings]).toEqual(Array(2).fill(expect.stringContaining("not for gray pixels")));
  });

  test("the limit bounds the number of texts too", async () => {
    const file = fileOf({}, ...Array(200).fill(chunk("tEXt", 65, 0)), ROWS);
    await expect(readImageInfo(file, png, { limits: { maxMetadata: 100_000 } })).rejects.toMatchObject({
      code: "LIMIT",
    });
  });

  const limits = { maxMetadata: 100_000 };
  const bomb = deflateSync(new Uint8Array(2 ** 20));

  test("a profile that inflates past the limit is refused", async () => {
    const file = fileOf({}, chunkBytes("iCCP", latin1Bytes("p\0\0"), bomb), ROWS);
    await expect(readImageInfo(file, png, { limits })).rejects.toMatchObject({ code: "LIMIT" });
  });

  test.each([
    ["zTXt", "k\0\0", bomb],
    ["iTXt", "k\0\x01\0\0\0", bomb],
    ["iTXt", "XML:com.adobe.xmp\0\0\0\0\0", new Uint8Array(2 ** 20)],
  ])("case %#: %s that passes the limit is left out, even by a strict caller", async (type, start, body) => {
    const file = fileOf({}, chunkBytes(type, latin1Bytes(start), body), chunk("tEXt", 65, 0, 66), ROWS);
    const { image, warnings } = await readWarned(file, png, { limits, strict: true });
    expect([pixelsOf(image), image.metadata]).toEqual([GRAYS, { text: [{ keyword: "A", text: "B" }] }]);
    expect(warnings).toEqual([expect.stringContaining("maxMetadata")]);
  });
});

describe.each(BACKENDS)("$backend: damage", (png) => {
  test.each([
    ["bytes after the end", concatBytes([fileOf({}, ROWS), Uint8Array.of(1)])],
    ["no IEND", fileOf({}, ROWS).subarray(0, -12)],
    ["a bad checksum on text", fileOf({}, badChecksum(chunk("tEXt", 65, 0)), ROWS)],
    ["a broken profile", fileOf({}, chunk("iCCP", 65, 0, 0, 1, 2, 3), ROWS)],
    ["a bad checksum on text after the pixels", fileOf({}, ROWS, badChecksum(chunk("tEXt", 65, 0)))],
    ["text without a keyword", fileOf({}, chunk("tEXt", 0, 65), ROWS)],
    ["compressed text that is cut short", fileOf({}, chunk("zTXt", 65, 0, 0, 0x78, 0x9c), ROWS)],
    ["tRNS after the pixels", fileOf({}, ROWS, chunk("tRNS", 0, 1))],
    ["rubbish in place of IEND", concatBytes([fileOf({}, ROWS).subarray(0, -12), new Uint8Array(12)])],
    ["a zlib stream without its checksum", fileOf({}, chunkBytes("IDAT", ROWS.subarray(8, -8)))],
    ["a surplus row", fileOf({}, data([1, 2], [3, 4], [5, 6]))],
  ])("%s is only a warning", async (_, file) => {
    const { image, warnings } = await readWarned(file, png);
    expect(pixelsOf(image)).toEqual(GRAYS);
    expect(warnings).toHaveLength(1);
    await expect(readImage(file, png, { strict: true })).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test.each([
    ["a missing row", fileOf({}, data([1, 2]))],
    ["a bad checksum on the data", fileOf({}, badChecksum(ROWS))],
    ["a bad zlib checksum", fileOf({}, chunkBytes("IDAT", badChecksum(deflateSync(new Uint8Array(6)))))],
    ["an unknown filter", fileOf({}, chunkBytes("IDAT", deflateSync(Uint8Array.of(9, 0, 0, 0, 0, 0))))],
    ["no palette", fileOf({ colorType: "palette" }, ROWS)],
  ])("%s is CORRUPT", async (_, file) => {
    await expect(readImage(file, png)).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test("an index past the palette is reported", async () => {
    const file = fileOf({ colorType: "palette" }, chunk("PLTE", 1, 2, 3), ROWS);
    expect((await readWarned(file, png)).warnings).toHaveLength(1);
  });

  test("an unknown critical chunk is UNSUPPORTED", async () => {
    await expect(readImage(fileOf({}, chunk("WHAT"), ROWS), png)).rejects.toMatchObject({ code: "UNSUPPORTED" });
  });

  test("a cut anywhere before the end of the data is TRUNCATED", async () => {
    const file = fileOf({}, chunk("gAMA", 0, 0, 1, 0), ROWS);
    for (let length = 4; length < file.length - 16; length++) {
      await expect(readImage(file.subarray(0, length), png), `${length} bytes`).rejects.toMatchObject({
        code: "TRUNCATED",
      });
    }
  });

  test("partial gives the rows before a cut", async () => {
    const file = await fixture("clean.png");
    const whole = await readImage(file, png);
    const { image, warnings } = await readWarned(file.subarray(0, file.length >> 1), png, { partial: true });
    expect(pixelsOf(image.subimage(0, 0, image.width, 15))).toEqual(pixelsOf(whole.subimage(0, 0, image.width, 15)));
    expect(warnings).toHaveLength(1);
  });

  test("a huge size in a tiny file can be seen, but not read", async () => {
    const file = fileOf({ width: 30_000, height: 30_000 }, ROWS);
    expect((await readImageInfo(file, png)).width).toBe(30_000);
    await expect(readImage(file, png)).rejects.toMatchObject({ code: "TRUNCATED" });
    const corner = readImage(file, png, { region: { x: 0, y: 0, width: 1, height: 1 }, partial: true });
    if (png === pngjs) await expect(corner).rejects.toMatchObject({ code: "LIMIT" });
    else expect(pixelsOf(await corner)).toEqual([{ gray: 0 }]);
  });
});
