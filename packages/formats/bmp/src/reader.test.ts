import { memoryInput } from "@gil-ts/codec";
import { equalPixels, gray4, gray8, rgb8 } from "@gil-ts/core";
import { encodeView, openReader, readImage, readIndexedImage } from "@gil-ts/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { trickle } from "../../../../test/devices.js";
import { noise, rowsOf } from "../../../../test/pictures.js";
import { bmpFile } from "../test/files.js";
import { bmp as bmpJs } from "./bmp-js/index.js";
import { bmp } from "./read.js";
import { bmp as writing } from "./write.js";

/** Strips take a sixteenth of the limit, so this cuts small images into several. */
const limits = { maxMemory: 2 ** 16 };
const RAMP = Array.from({ length: 256 }, (_, index) => index * 0x010101);

function counting(bytes) {
  const input = memoryInput(bytes);
  const device = {
    ...input,
    bytesRead: 0,
    async read(into) {
      const count = await input.read(into);
      device.bytesRead += count;
      return count;
    },
  };
  return device;
}

test("a gray ramp is gray, unless its palette is asked for", async () => {
  const file = await encodeView(noise(gray4, 5, 2), writing);
  expect((await readImage(file, bmp)).pixelFormat).toBe(gray4);
  const { palette } = await readIndexedImage(file, bmp, { keepPalette: true });
  expect(palette.entries[1]).toEqual({ red: 17, green: 17, blue: 17 });
});

describe("alpha that may be padding", () => {
  const masked = (alphaOfTopRow) => {
    const pixels = Array.from({ length: 40 * 100 }, () => [1, 2, 3, 0]).flat();
    pixels[pixels.length - 1] = alphaOfTopRow;
    return bmpFile({ width: 40, height: 100, bits: 32, headerSize: 108, fields: { 66: 0xff000000 }, pixels });
  };

  test.each([
    [0, "auto", 255],
    [9, "auto", 0],
    [0, "transparent", 0],
  ])("with a last value of %i and zeroAlpha %s is %i in every read", async (last, zeroAlpha, alpha) => {
    expect((await readImage(masked(last), bmp, { limits, zeroAlpha })).at(0, 99).alpha).toBe(alpha);
    await expectReadsToAgree(masked(last), bmp, { limits: { maxMemory: 200_000 }, zeroAlpha });
  });
});

describe("RLE", () => {
  // Each packet moves at most 10 pixels along, so six of them fit in a row.
  const packet = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 10 }), fc.nat(255)),
    fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }).map((pixels) => [0, 4, ...pixels]),
    fc.tuple(fc.nat(10), fc.nat(3)).map((move) => [0, 2, ...move]),
  );
  const rows = fc.array(fc.array(packet, { maxLength: 6 }), { minLength: 100, maxLength: 100 });

  test("gives what bmp-js gives, across strips and in either direction", async () => {
    const same = fc.asyncProperty(rows, fc.constantFrom(300, -300), async (lines, height) => {
      const pixels = [...lines.flatMap((line) => [...line.flat(), 0, 0]), 0, 1];
      const file = bmpFile({ width: 60, height, bits: 8, compression: 1, table: RAMP, pixels });
      const expected = (await readIndexedImage(file, bmpJs)).indices;
      expect(equalPixels(await readImage(file, bmp, { limits }), expected)).toBe(true);
      await expectReadsToAgree(file, bmp, { limits: { maxMemory: 150_000 } });
    });
    await fc.assert(same, { numRuns: 5 });
  });

  const tall = bmpFile({
    width: 200,
    height: 2000,
    bits: 8,
    compression: 1,
    table: RAMP,
    pixels: [...Array.from({ length: 2000 }, (_, row) => [200, row % 256, 0, 0]).flat(), 0, 1],
  });

  test("is read bottom-up in far less memory than the image takes", async () => {
    await using reader = await openReader(tall, bmp, { limits, strict: true });
    const grays = [];
    for await (const row of reader.scanlines()) grays.push(row.at(199, 0).gray);
    expect(grays).toEqual(Array.from({ length: 2000 }, (_, y) => (1999 - y) % 256));
  });

  test("that is cut short keeps its bottom rows", async () => {
    const cut = tall.subarray(0, -(2 + 4 * 1900));
    const region = { x: 0, y: 1898, width: 1, height: 4 };
    expect(rowsOf(await readImage(cut, bmp, { limits, region, partial: true }))).toEqual([[0], [0], [99], [98]]);
    await expect(readImage(cut, bmp, { limits, region })).rejects.toMatchObject({ code: "TRUNCATED" });
    expect(rowsOf(await readImage(cut, bmp, { region: { ...region, y: 1900, height: 1 } }))).toEqual([[99]]);
  });
});

describe("uncompressed rows", () => {
  const image = noise(gray8, 500, 2000);

  test("are buffered, within the limits, only if they go up and the device cannot seek", async () => {
    const lastRow = (input) => readImage(input, bmp, { limits, region: { x: 0, y: 1999, width: 500, height: 1 } });
    const [up, down] = await Promise.all([false, true].map((topDown) => encodeView(image, writing, { topDown })));
    for (const input of [up, trickle(down, 5000)]) {
      expect(equalPixels(await lastRow(input), image.subimage(0, 1999, 500, 1))).toBe(true);
    }
    await expect(lastRow(trickle(up, 5000))).rejects.toMatchObject({ code: "LIMIT" });
  });

  test("that are skipped are not fetched", async () => {
    const device = counting(await encodeView(image, writing));
    await using reader = await openReader(device, bmp, { limits });
    await reader.skipRows(1995);
    for await (const row of reader.scanlines()) expect(row.at(7, 0)).toEqual(image.at(7, reader.row - 1));
    expect(device.bytesRead).toBeLessThan(device.size / 20);
  });

  test("give a narrow region without the rest of each row", async () => {
    const wide = noise(rgb8, 20_000, 10);
    const device = counting(await encodeView(wide, writing));
    const part = await readImage(device, bmp, { region: { x: 9000, y: 1, width: 50, height: 8 } });
    expect(equalPixels(part, wide.subimage(9000, 1, 50, 8))).toBe(true);
    expect(device.bytesRead).toBeLessThan(50_000);
  });
});
