// Pages, and what a pipeline does about anything that its result would lack.
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { memoryOutput } from "@gil-ts/codec";
import {
  createImage,
  defineOperation,
  equalPixels,
  gray8,
  gray32f,
  indexedView,
  rgb8,
  rgba8,
  toImage,
} from "@gil-ts/core";
import { encodeView, openWriter, readImage, readImageInfo, readIndexedImage } from "@gil-ts/io";
import { png } from "@gil-ts/png";
import { tiff } from "@gil-ts/tiff";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { trickle } from "../../../test/devices.js";
import { temporaryFolder } from "../../../test/folders.js";
import { grayImage, noise } from "../../../test/pictures.js";
import { failure } from "../test/files.js";
import { createGil, gil, plugins } from "./index.js";

async function fileOf(views, tag) {
  const output = memoryOutput();
  const writer = await openWriter(output, views[0], tag, { pageCount: views.length });
  for (const [index, view] of views.entries()) {
    if (index > 0) await writer.nextPage(view);
    await writer.writeRows(view);
  }
  await writer.finish();
  return output.toBytes();
}

const PAGES = [noise(rgb8, 20, 10), noise(gray8, 8, 30, 2), noise(rgba8, 5, 5, 3)];
const pages = await fileOf(PAGES, tiff);
const FRAMES = [50, 120, 1000].map((delay) =>
  noise(rgb8, 12, 9, delay).withMetadata({ frame: { delay, loopCount: 3 } }),
);

test("each page goes through the steps, in its own size and pixel format", async () => {
  const progress = [];
  const result = await gil(pages, { onProgress: ({ rows, totalRows }) => progress.push(rows / totalRows) })
    .flop()
    .encode();
  expect([result.info.pageCount, result.info.warnings, (await sharp(result).metadata()).pages]).toEqual([3, [], 3]);
  for (const [page, view] of PAGES.entries())
    expect(equalPixels(await readImage(result, tiff, { page }), view.flippedLeftRight())).toBe(true);
  expect([progress.at(-1), progress]).toEqual([1, progress.toSorted()]);
});

test("frames keep their timing, also from a stream that cannot seek", async () => {
  const result = await gil(trickle(await fileOf(FRAMES, png), 100))
    .rotate({ degrees: 90 })
    .encode();
  for (const [page, view] of FRAMES.entries()) {
    const frame = await readImage(result, png, { page });
    expect([equalPixels(frame, view.rotated90cw()), frame.metadata.frame]).toEqual([true, view.metadata.frame]);
  }
});

test("pages are held one at a time", async () => {
  const many = await fileOf(Array(40).fill(createImage(rgb8, 500, 500)), tiff);
  const nowhere = { write: async () => {}, seek: async () => {}, flush: async () => {} };
  expect(
    (
      await gil(many, { limits: { maxMemory: 8 * 2 ** 20 } })
        .flip()
        .write(nowhere)
    ).pageCount,
  ).toBe(40);
});

test("pages that are left out are a loss, unless one was asked for", async () => {
  const lost = [expect.stringContaining("2 of the 3 pages are left out")];
  expect((await gil(pages).encode("png")).info).toMatchObject({ pageCount: 1, warnings: lost });
  expect((await gil(pages).toImage()).info.warnings).toEqual(lost);
  expect((await gil(pages, { page: 1, allowLoss: false }).encode("png")).info).toMatchObject({
    width: 8,
    warnings: [],
  });
  await expect(gil(pages, { allowLoss: false }).encode("png")).rejects.toMatchObject(failure("UNSUPPORTED", "pages"));
});

test("a loss that only the last row shows still leaves no file", async () => {
  const image = createImage(rgba8, 900, 900, { fill: { red: 0, green: 0, blue: 0, alpha: 255 } });
  image.set(899, 899, { red: 0, green: 0, blue: 0, alpha: 0 });
  const folder = temporaryFolder();
  const writing = gil(image).write(join(folder, "out.jpg"), { allowLoss: false });
  await expect(writing).rejects.toMatchObject(failure("UNSUPPORTED", "transparency"));
  expect(readdirSync(folder)).toEqual([]);
});

test("a file is replaced by itself only if nothing is lost, by whatever name", async () => {
  const folder = temporaryFolder();
  const [path, link] = ["pages.tif", "link.tif"].map((name) => join(folder, name));
  writeFileSync(path, pages);
  symlinkSync(path, link);
  await expect(gil(link).write(path, { fileFormat: "png" })).rejects.toMatchObject(failure("UNSUPPORTED", "replace"));
  expect(Buffer.compare(readFileSync(path), pages)).toBe(0);
  expect((await gil(path).write(path)).pageCount).toBe(3);

  await sharp(pages)
    .withExif({ IFD0: { Artist: "Us" } })
    .jpeg()
    .toFile(path);
  expect((await gil(path).write(path, { fileFormat: "jpeg", keepMetadata: true })).warnings).toEqual([]);
  expect((await gil(path).write(path, { fileFormat: "jpeg" })).warnings).toEqual([expect.stringContaining("exif")]);
});

test("clipping is a loss, but nodata outside the range is not clipped data", async () => {
  const warningsOf = async (rows, metadata = {}) =>
    (await gil(grayImage(rows, gray32f).withMetadata(metadata)).encode("png")).info.warnings.join();
  expect(await warningsOf([[0, 1.5]])).toContain("normalize");
  expect(await warningsOf([[0, 1]])).not.toContain("normalize");
  expect(await warningsOf([[-9999, 1]], { nodata: -9999 })).not.toContain("normalize");
});

test("min-is-white floats keep their values as TIFF, and their look as anything else", async () => {
  const file = await encodeView(grayImage([[0.25, 1]], gray32f).withMetadata({ minIsWhite: true }), tiff);
  expect((await readImage(await gil(file).flop().encode(), tiff)).at(1, 0).gray).toBe(0.25);
  expect([
    ...(await sharp(await gil(file).pixel({ pixelFormat: gray8 }).encode("png"))
      .extractChannel(0)
      .raw()
      .toBuffer()),
  ]).toEqual([191, 0]);
});

test("a palette's nodata is an index, and lasts only as long as the indices do", async () => {
  const palette = { pixelFormat: rgb8, entries: [...noise(rgb8, 256, 1).pixels()] };
  const file = await encodeView(indexedView(noise(gray8, 9, 9), palette).withMetadata({ nodata: 3 }), tiff);
  const nodataOf = async (bytes) => (await readIndexedImage(bytes, tiff)).metadata.nodata;
  expect(await nodataOf(await gil(file).flip().encode("tiff", { allowLoss: false }))).toBe(3);
  const small = await gil(file).resize({ width: 4 }).encode();
  expect([(await readImage(small, tiff)).metadata.nodata, small.info.warnings]).toEqual([
    undefined,
    [expect.stringContaining("nodata")],
  ]);
  expect((await readImage(file, tiff)).metadata.nodata).toBeUndefined();
});

test("a saturated colour in an orthophoto is no hole", async () => {
  const photo = createImage(rgb8, 2, 1, { metadata: { nodata: 0 } });
  photo.set(0, 0, { red: 200, green: 0, blue: 0 });
  const [gray, inverted] = [await gil(photo).grayscale().toImage(), await gil(photo).invert().toImage()];
  expect([[...gray.bytes], [...inverted.bytes]]).toEqual([
    [60, 0],
    [55, 255, 255, 0, 0, 0],
  ]);
});

test("text that follows a PNG's pixels is kept too", async () => {
  const early = Buffer.from(await encodeView(noise(gray8, 4, 4), png, { text: [{ keyword: "Title", text: "Late" }] }));
  const [start, end] = [early.indexOf("tEXt") - 4, early.indexOf("IDAT") - 4];
  const late = Buffer.concat([
    early.subarray(0, start),
    early.subarray(end, -12),
    early.subarray(start, end),
    early.subarray(-12),
  ]);
  const kept = await gil(late).encode("png", { keepMetadata: true, allowLoss: false });
  expect((await sharp(kept).metadata()).comments).toEqual([{ keyword: "Title", text: "Late" }]);
});

/** Each pixel holds the ground coordinates of its own centre. */
const placed = await (() => {
  const georeference = { matrix: [4, 0, 0, -4, 8, 240] };
  const image = createImage(rgb8, 40, 30, { metadata: { georeference } });
  for (let y = 0; y < 30; y++)
    for (let x = 0; x < 40; x++) image.set(x, y, { red: 10 + 4 * x, green: 238 - 4 * y, blue: 0 });
  return encodeView(image, tiff, { keepGeoreference: true });
})();

test("the same ground lies under each pixel after crops, resizes, flips and right-angle turns", async () => {
  const step = fc.constantFrom(
    { operation: "flip" },
    { operation: "flop" },
    { operation: "rotate", options: { degrees: 90 } },
    { operation: "crop", options: { x: 2, y: 1, width: 14, height: 15 } },
    { operation: "resize", options: { width: 20, height: 26, fit: "fill" } },
    { operation: "resize", options: { width: 24, height: 18, fit: "cover", position: "top-left" } },
    { operation: "blur", options: { sigma: 0.5 } },
  );
  const cropsOnce = (steps) => steps.filter(({ operation }) => operation === "crop").length < 2;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 4 }).filter(cropsOnce), async (steps) => {
    const image = await readImage(await gil(placed).apply(steps).encode(undefined, { allowLoss: false }), tiff);
    const [a, b, c, d, e, f] = image.metadata.georeference.matrix;
    for (const [x, y] of [
      [5, 6],
      [9, 8],
    ]) {
      const { red, green } = image.at(x, y);
      expect(
        Math.hypot(red - (a * (x + 0.5) + c * (y + 0.5) + e), green - (b * (x + 0.5) + d * (y + 0.5) + f)),
      ).toBeLessThan(1.5);
    }
  });
  await fc.assert(property, { numRuns: 60 });
});

test("what the values mean is dropped and reported where nothing keeps it true", async () => {
  const copy = defineOperation({ name: "copy", summary: "", apply: (view) => toImage(view) });
  const mine = createGil([copy, ...plugins]);
  const fax = await encodeView(noise(gray8, 9, 9).withMetadata({ density: { x: 204, y: 98 } }), tiff);
  const calibration = { imageJ: [["spacing", "3.5"]] };
  const calibrated = await encodeView(noise(gray8, 4, 4).withMetadata({ calibration }), tiff, { keepMetadata: true });
  const withNodata = await encodeView(noise(gray8, 4, 4).withMetadata({ nodata: 7 }), tiff);
  for (const [pipeline, kind, word] of [
    [mine(placed).rotate({ degrees: 30 }), "georeference", "georeferencing"],
    [mine(placed).trim(), "georeference", "georeferencing"],
    [mine(placed).copy(), "georeference", "georeferencing"],
    [mine((await readImage(placed, tiff)).flippedUpDown()), "georeference", "georeferencing"],
    [mine(fax).rotate({ degrees: 1 }), "density", "shape"],
    [mine(calibrated).invert(), "calibration", "calibration"],
    [mine(withNodata).copy(), "nodata", "nodata"],
  ]) {
    const result = await pipeline.encode("tiff");
    expect([(await readImageInfo(result, tiff)).metadata[kind], result.info.warnings]).toEqual([
      undefined,
      [expect.stringContaining(word)],
    ]);
  }
});
