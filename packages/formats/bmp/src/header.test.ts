import { equalPixels, rgb8 } from "@gil-ts/core";
import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { endless } from "../../../../test/endless.js";
import { noise } from "../../../../test/pictures.js";
import { bmpFile } from "../test/files.js";
import { FIELD } from "./format.js";
import { bmp } from "./index.js";

const dib = (parts) => bmpFile(parts).subarray(14);
const MASKS = [0xff, 0xff00, 0xff0000];
const fieldsFrom = (start, values) => Object.fromEntries(values.map((value, index) => [start + 4 * index, value]));
const inHeader = { bits: 32, compression: 3, headerSize: 124, fields: fieldsFrom(FIELD.masks, MASKS) };

test.each([
  ...[16, 40, 52, 56, 64, 108, 124].map((headerSize) => [
    `a header of ${headerSize} bytes`,
    dib({ headerSize, bits: 1, table: [0, 0x010203], pixels: [0x80, 0, 0, 0] }),
  ]),
  ["a header of 12 bytes", Uint8Array.of(12, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 3, 2, 1, 0x80, 0, 0, 0)],
  [
    "a palette that it does not need",
    dib({ bits: 24, fields: { [FIELD.colorsUsed]: 1 }, table: [9], pixels: [3, 2, 1, 0] }),
  ],
  ["masks after the header", dib({ bits: 32, compression: 3, table: MASKS, pixels: [1, 2, 3, 0] })],
  ["masks in the header", dib({ ...inHeader, pixels: [1, 2, 3, 0] })],
  ["masks in the header and after it", dib({ ...inHeader, table: MASKS, pixels: [1, 2, 3, 0] })],
])("a packed DIB with %s is read", async (_, file) => {
  for (const input of [file, trickle(file)])
    expect((await readImage(input, bmp, { strict: true })).at(0, 0)).toEqual({ red: 1, green: 2, blue: 3 });
});

test("a packed DIB may have its profile after its pixels or before them", async () => {
  const icc = Uint8Array.from({ length: 8 }, (_, at) => at);
  const image = noise(rgb8, 4, 2).withMetadata({ icc });
  const after = Buffer.from(await encodeView(image, bmp)).subarray(14);
  const before = Buffer.concat([after.subarray(0, 124), icc, after.subarray(124, -8)]);
  before.writeUInt32LE(124, FIELD.profileOffset - 14);
  for (const file of [after, before]) {
    const found = await readImage(file, bmp, { strict: true });
    expect([equalPixels(found, image), found.metadata.icc]).toEqual([true, icc]);
  }
});

test.each([
  { [FIELD.planes]: 0x180002 },
  { [FIELD.width]: 0 },
  { [FIELD.height]: 2 ** 30 },
  { [FIELD.compression]: 1 },
  { [FIELD.colorsUsed]: 2 ** 31 },
])("a header with the fields %j is not taken for a packed DIB", (fields) => {
  expect(bmp.detect(dib({ bits: 24, fields, pixels: [0, 0, 0, 0] }))).toBe(false);
});

test("calibrated endpoints and gammas describe the colours, unless they are blank or mean sRGB", async () => {
  const endpoints = [0.625, 0.25, 0.125, 0.25, 0.5, 0.25, 0.125, 0.0625, 0.8125].map((value) => value * 2 ** 30);
  const colorOf = async (values) => {
    const file = bmpFile({
      headerSize: 108,
      bits: 24,
      fields: fieldsFrom(FIELD.endpoints, values),
      pixels: [0, 0, 0, 0],
    });
    return (await readImageInfo(file, bmp)).metadata.color;
  };
  expect(await colorOf([...endpoints, 0x20000, 0x20000, 0x20000])).toEqual({
    gamma: 0.5,
    chromaticities: {
      white: { x: 0.3127, y: 0.329 },
      red: { x: 0.625, y: 0.25 },
      green: { x: 0.25, y: 0.5 },
      blue: { x: 0.125, y: 0.0625 },
    },
  });
  const srgb = [0.64, 0.33, 0.03, 0.3, 0.6, 0.1, 0.15, 0.06, 0.79].map((value) => value * 2 ** 30);
  expect((await colorOf([...srgb, 0x10000, 0x10000, 0x10000])).gamma).toBe(1);
  expect(await colorOf([...srgb, 0x23333, 0x23333, 0x23333])).toBeUndefined();
  expect([await colorOf(endpoints), await colorOf([])]).toEqual([undefined, undefined]);
});

test("endless jumps that go nowhere meet the limit", async () => {
  const start = bmpFile({ bits: 8, compression: 1, height: -1, table: [0], pixels: [] });
  const read = readImage(endless(start, [0, 2, 0, 0]), bmp, { limits: { maxMetadata: 100_000 } });
  await expect(read).rejects.toThrow("maxMetadata");
});
