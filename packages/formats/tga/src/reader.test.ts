import { asBand, equalPixels, gray8, rgb8 } from "@gil-ts/core";
import { encodeView, openReader, readImage } from "@gil-ts/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { trickle } from "../../../../test/devices.js";
import { endless } from "../../../../test/endless.js";
import { noise, rowsOf } from "../../../../test/pictures.js";
import { COLOR, GRAY, RLE, tgaFile } from "../test/files.js";
import { ORIGINS } from "./header.js";
import { tga } from "./read.js";
import { tga as tgaJs } from "./tga-js/index.js";
import { tga as writing } from "./write.js";

/** Strips take a sixteenth of the limit, so this cuts small images into several. */
const limits = { maxMemory: 2 ** 16 };

test.each([0x00, 0x10, 0x20, 0x30])(
  "packets that cross strips give what tga-js gives, from origin %i",
  async (descriptor) => {
    const { bytes } = asBand(noise(rgb8, 400, 1));
    const headers = fc.sample(fc.nat(255), 400);
    const pixels = [];
    for (let packet = 0, left = 50 * 150; left > 0; packet++) {
      const [run, count] = [headers[packet] & 0x80, Math.min(left, (headers[packet] & 0x7f) + 1)];
      pixels.push(run | (count - 1), ...bytes.subarray(packet, packet + 3 * (run ? 1 : count)));
      left -= count;
    }
    const file = tgaFile({ type: COLOR | RLE, bits: 24, width: 50, height: 150, descriptor, pixels });
    expect(equalPixels(await readImage(file, tga, { limits, strict: true }), await readImage(file, tgaJs))).toBe(true);
    await expectReadsToAgree(file, tga, { limits: { maxMemory: 200_000 } });
  },
);

test.each([
  ["bottomLeft", (file) => file],
  ["topLeft", (file) => trickle(file, 5000)],
])("RLE from %s is read in far less memory than the image takes", async (origin, deviceOf) => {
  const image = noise(gray8, 500, 1000);
  await using reader = await openReader(deviceOf(await encodeView(image, writing, { origin, rle: true })), tga, {
    limits,
  });
  await reader.skipRows(500);
  for await (const row of reader.scanlines())
    expect(equalPixels(row, image.subimage(0, reader.row - 1, 500, 1))).toBe(true);
  expect(reader.row).toBe(1000);
});

test.each(ORIGINS)("a narrow region of wide rows is right from %s", async (origin) => {
  const wide = noise(rgb8, 12_000, 4);
  const region = { x: 900, y: 1, width: 50, height: 2 };
  const part = await readImage(await encodeView(wide, writing, { origin }), tga, { region });
  expect(equalPixels(part, wide.subimage(900, 1, 50, 2))).toBe(true);
});

test.each([
  [0, "auto", 255],
  [0, "transparent", 0],
  [8, "auto", 0],
  [8, "opaque", 255],
])("zero alpha with %i attribute bits and zeroAlpha %s is %i in every read", async (descriptor, zeroAlpha, alpha) => {
  const file = tgaFile({ type: COLOR | RLE, bits: 32, width: 4, height: 4, descriptor, pixels: [0x8f, 1, 2, 3, 0] });
  expect((await readImage(file, tga, { zeroAlpha })).at(3, 3).alpha).toBe(alpha);
  await expectReadsToAgree(file, tga, { zeroAlpha });
});

test("scanlines go on as far as a cut", async () => {
  const file = tgaFile({ type: GRAY | RLE, bits: 8, height: 4, descriptor: 0x20, pixels: [3, 7, 8] });
  await using reader = await openReader(file, tga);
  const lines = reader.scanlines();
  for (const gray of [7, 8]) expect(rowsOf((await lines.next()).value)).toEqual([[gray]]);
  await expect(lines.next()).rejects.toMatchObject({ code: "TRUNCATED" });
});

test("an endless trailer meets the limit", async () => {
  const onePixel = [0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 8, 0x20, 7];
  const read = readImage(endless(onePixel, [0]), tga, { limits: { maxMetadata: 1000 } });
  await expect(read).rejects.toThrow("maxMetadata");
});
