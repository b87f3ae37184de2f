import { deflateSync } from "node:zlib";
import { latin1Bytes, orientedExif } from "@gil-ts/codec";
import { createImage, equalPixels, gray1, gray8, rgb8, rgba16 } from "@gil-ts/core";
import { encodeView, openReader, readImage, readImageInfo } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { trickle } from "../../../../test/devices.js";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { badChecksum, chunk, data, fileOf, GRAYS, pixelsOf, ROWS, readWarned } from "../test/files.js";
import { chunkBytes } from "./chunks.js";
import { png } from "./index.js";

describe.each([false, true])("interlace: %s", (interlace) => {
  test.each([gray1, rgb8, rgba16])("every way of reading $name agrees", async (pixelFormat) => {
    await expectReadsToAgree(await encodeView(noise(pixelFormat, 37, 29), png, { interlace }), png);
  });

  test("memory holds no rows, or just the even ones", async () => {
    const image = noise(gray8, 1000, 1000);
    const limits = { maxMemory: interlace ? 700_000 : 50_000 };
    await using reader = await openReader(await encodeView(image, png, { interlace }), png, { limits });
    await reader.skipRows(999);
    const row = createImage(gray8, 1000, 1);
    await reader.readRows(row);
    expect(equalPixels(row, image.subimage(0, 999, 1000, 1))).toBe(true);
  });
});

test("the data may be divided anywhere, and chunks may be empty", async () => {
  const chunks = [...ROWS.subarray(8, -4)].flatMap((byte) => [chunk("IDAT"), chunk("IDAT", byte)]);
  expect(pixelsOf(await readImage(fileOf({}, ...chunks, chunk("IDAT")), png, { strict: true }))).toEqual(GRAYS);
});

test("a colour key matches all 16 bits of every channel", async () => {
  const key = [1, 2, 3, 4, 5, 6];
  const file = fileOf(
    { colorType: "rgb", bitDepth: 16, height: 1 },
    chunk("tRNS", ...key),
    data([...key, ...key.with(5, 7)]),
  );
  expect(pixelsOf(await readImage(file, png))).toEqual([
    { red: 0x102, green: 0x304, blue: 0x506, alpha: 0 },
    { red: 0x102, green: 0x304, blue: 0x507, alpha: 0xffff },
  ]);
});

describe("partial", () => {
  const RAMP = grayImage(Array.from({ length: 4 }, (_, y) => [1, 2, 3, 4].map((x) => 10 * y + x)));

  // The passes of a 4×4 image end after 2, 4, 7, 13 and 23 bytes.
  test.each([
    [4, [1, 1, 3, 3], [1, 1, 3, 3], [1, 1, 3, 3], [1, 1, 3, 3]],
    [10, [1, 2, 3, 4], [1, 2, 3, 4], [21, 21, 23, 23], [21, 21, 23, 23]],
    [20, [1, 2, 3, 4], [11, 12, 13, 14], [21, 22, 23, 24], [21, 22, 23, 24]],
  ])("%d bytes of an interlaced image give all of it, more coarsely", async (length, ...rows) => {
    const file = await encodeView(RAMP, png, { interlace: true, compressionLevel: 0 });
    // The chunk's type, the zlib header and that of a stored block come first.
    const cut = file.subarray(0, Buffer.from(file).indexOf("IDAT") + 4 + 2 + 5 + length);
    await expect(readImage(cut, png)).rejects.toMatchObject({ code: "TRUNCATED" });
    const { image, warnings } = await readWarned(cut, png, { partial: true });
    expect([rowsOf(image), warnings.length]).toEqual([rows, 1]);
  });

  test("rows that are lost stay clear, whatever the colour key", async () => {
    const { image } = await readWarned(fileOf({ width: 1 }, chunk("tRNS", 0, 9), data([5])), png, { partial: true });
    expect(pixelsOf(image)).toEqual([
      { gray: 5, alpha: 255 },
      { gray: 0, alpha: 0 },
    ]);
  });

  test.each([
    ["chunk", badChecksum(ROWS)],
    ["zlib", chunkBytes("IDAT", badChecksum(ROWS.subarray(8, -4)))],
  ])("a bad %s checksum alone costs no rows", async (_, idat) => {
    const { image, warnings } = await readWarned(fileOf({}, idat), png, { partial: true });
    expect([pixelsOf(image), warnings.length]).toEqual([GRAYS, 1]);
  });
});

describe("chunks after the pixels", () => {
  const file = fileOf(
    {},
    chunkBytes("tEXt", latin1Bytes("Early\0é")),
    ROWS,
    chunkBytes("zTXt", latin1Bytes("Late\0\0"), deflateSync("text")),
    chunkBytes("eXIf", orientedExif({ orientation: 3 })),
  );
  const early = { keyword: "Early", text: "é" };

  test("are not used by default, and an orientation among them is reported", async () => {
    expect((await readImageInfo(file, png)).details.text).toEqual([early]);
    const { image, warnings } = await readWarned(file, png);
    expect([pixelsOf(image), warnings]).toEqual([GRAYS, [expect.stringContaining("lateMetadata")]]);
  });

  test.each([
    ["bytes", () => file],
    ["a stream", () => trickle(file)],
  ])("are read from %s with lateMetadata", async (_, input) => {
    const options = { lateMetadata: true, strict: true };
    expect((await readImageInfo(input(), png, options)).details.text).toEqual([
      early,
      { keyword: "Late", text: "text" },
    ]);
    expect(pixelsOf(await readImage(input(), png, options))).toEqual(GRAYS.toReversed());
  });

  test("may be cut short", async () => {
    const { image, warnings } = await readWarned(file.subarray(0, -20), png, { lateMetadata: true });
    expect([pixelsOf(image), warnings]).toEqual([GRAYS, [expect.stringContaining("IEND")]]);
  });
});
