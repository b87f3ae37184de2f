import { dataViewOf, memoryOutput } from "@gil-ts/codec";
import { equalPixels, gray8, interleavedView, rgb8, rgba8, virtualView } from "@gil-ts/core";
import { canWrite, encodeView, openWriter, readImage, readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { bmp } from "./index.js";

const column = interleavedView(rgb8, 1, 2, Uint8Array.of(1, 2, 3, 4, 5, 6));

test("rows are padded, blue first and bottom up", async () => {
  const file = await encodeView(column, bmp);
  expect(dataViewOf(file).getInt32(22, true)).toBe(2);
  expect([...file.subarray(54)]).toEqual([6, 5, 4, 0, 3, 2, 1, 0]);
});

test.each([1, 2, 3, 4, 5])("an image %i wide reads back the same", async (width) => {
  const view = virtualView(rgb8, width, 3, (x, y) => ({ red: 50 * x, green: 100 * y, blue: x + y }));
  const image = await readImage(await encodeView(view, bmp), bmp, { accept: [rgb8], strict: true });
  expect(equalPixels(image, view)).toBe(true);
  expect(image.metadata).toEqual({});
});

test("density is stored per metre, and whole numbers per inch survive", async () => {
  const output = memoryOutput();
  const density = { x: 300, y: 72 };
  const writer = await openWriter(output, { width: 1, height: 2, pixelFormat: rgb8, metadata: { density } }, bmp);
  await writer.writeRows(column);
  await writer.finish();
  const file = output.toBytes();
  expect([38, 42].map((at) => dataViewOf(file).getInt32(at, true))).toEqual([11811, 2835]);
  expect((await readImageInfo(file, bmp)).metadata.density).toEqual(density);
});

test("it claims no pixel format that it would change", () => {
  expect([rgb8, rgba8, gray8].map((pixelFormat) => canWrite(pixelFormat, bmp))).toEqual([true, false, false]);
});

test("an image too large for the format is refused at once", async () => {
  const opening = openWriter(memoryOutput(), { width: 40000, height: 40000, pixelFormat: rgb8 }, bmp);
  await expect(opening).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
