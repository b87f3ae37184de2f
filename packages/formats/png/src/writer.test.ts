import { inflateSync } from "node:zlib";
import { memoryOutput } from "@gil-ts/codec";
import { createBand, equalPixels, gray1, gray8, rgb8, rgba16 } from "@gil-ts/core";
import { encodeView, openWriter, readImage, readImageInfo, readIndexedImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { noise, picture } from "../../../../test/pictures.js";
import { FILTERS, indexedNoise, TEXT } from "../test/cases.js";
import { bitDepthOf, pixelFormats } from "./color-type.js";
import { png } from "./index.js";

async function expectExact(image, settings) {
  const file = await encodeView(image, png, settings);
  const back = await readImage(file, png, { strict: true });
  expect(back.pixelFormat).toBe(image.pixelFormat);
  expect(equalPixels(back, image), JSON.stringify(settings)).toBe(true);

  const wide = bitDepthOf(image.pixelFormat) === 16;
  const theirs = sharp(file)
    .toColourspace(wide ? "rgb16" : "srgb")
    .ensureAlpha();
  const bytes = new Uint8Array(await theirs.raw({ depth: wide ? "ushort" : "uchar" }).toBuffer());
  const seen = createBand(rgba16, image.width, image.height);
  seen.samples.set(wide ? new Uint16Array(bytes.buffer) : Uint16Array.from(bytes, (byte) => 257 * byte));
  expect(equalPixels(seen, image.colorConverted(rgba16)), `sharp, ${JSON.stringify(settings)}`).toBe(true);
  return file;
}

test.each(pixelFormats)("$name is exact with every filter, interlaced or not", async (pixelFormat) => {
  for (const filter of FILTERS) {
    for (const interlace of [false, true]) await expectExact(noise(pixelFormat, 21, 11), { filter, interlace });
  }
});

test.each([gray1, rgb8])("$name is exact at the sizes that leave passes empty", async (pixelFormat) => {
  for (const width of [1, 2, 3, 4, 5, 9]) {
    for (const height of [1, 2, 3, 4, 5, 9]) await expectExact(noise(pixelFormat, width, height), { interlace: true });
  }
});

test("every level is exact", async () => {
  const image = picture(rgb8, 40, 30);
  for (let compressionLevel = 0; compressionLevel <= 9; compressionLevel++)
    await expectExact(image, { compressionLevel });
});

test.each([false, true])("a file of many bands is the same however its rows come, interlace: %s", async (interlace) => {
  const image = picture(rgb8, 801, 603);
  const file = await expectExact(image, { interlace });
  const output = memoryOutput();
  const writer = await openWriter(output, image, png, { interlace });
  for (const row of image.rows()) await writer.writeRows(row);
  await writer.finish();
  expect(Buffer.from(file).equals(output.toBytes())).toBe(true);
});

test("rows get the filter that is asked for, or the one that suits each", async () => {
  const image = createBand(gray8, 4, 3);
  image.bytes.set([0, 1, 0, 1, 50, 60, 70, 80, 50, 60, 70, 80]);
  const types = async (filter) => {
    const file = Buffer.from(await encodeView(image, png, { filter }));
    return [...inflateSync(file.subarray(file.indexOf("IDAT") + 4))].filter((_, at) => at % 5 === 0);
  };
  expect(await types("average")).toEqual([3, 3, 3]);
  expect(await types("adaptive")).toEqual([0, 1, 2]);
});

test("the bits after a row's last pixel do not reach the file", async () => {
  const [clean, dirty] = [createBand(gray1, 3, 2), createBand(gray1, 3, 2)];
  dirty.bytes.fill(0b11111);
  expect(await encodeView(dirty, png)).toEqual(await encodeView(clean, png));
});

test.each([
  [1, 1],
  [2, 1],
  [3, 2],
  [4, 2],
  [5, 4],
  [16, 4],
  [17, 8],
  [256, 8],
])("a palette of %d takes %d bits", async (count, bitDepth) => {
  const image = indexedNoise(count);
  for (const interlace of [false, true]) {
    const file = await expectExact(image, { interlace });
    expect((await readImageInfo(file, png)).details).toMatchObject({ colorType: "palette", bitDepth });
    expect((await readIndexedImage(file, png)).palette).toEqual(image.palette);
  }
});

test("text and gamma come back as they went", async () => {
  const file = await encodeView(noise(gray8, 2, 2), png, { text: TEXT, gamma: 0.45455 });
  expect((await readImageInfo(file, png, { strict: true })).details).toMatchObject({ text: TEXT, gamma: 0.45455 });
  expect(
    Buffer.from(file)
      .toString("latin1")
      .match(/tEXt|zTXt|iTXt/g)
      .join(" "),
  ).toBe("tEXt tEXt zTXt iTXt iTXt iTXt");
  const { comments } = await sharp(file).metadata();
  expect(comments).toEqual(expect.arrayContaining([TEXT[0], TEXT[2], TEXT[3]]));
});

test.each([
  { text: [{ keyword: "", text: "" }] },
  { text: [{ keyword: "Two  spaces", text: "" }] },
  { text: [{ keyword: "k".repeat(80), text: "" }] },
  { text: [{ keyword: "題", text: "" }] },
  { text: [{ keyword: "Title", text: "a\0b" }] },
  { text: [null] },
  { text: { Title: "text" } },
  { gamma: 0 },
])("wrong settings are refused (%#)", async (settings) => {
  await expect(encodeView(noise(gray8, 1, 1), png, settings)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("on the command line, text is keyword=text", () => {
  expect(png.write.settings.text.parse("Title=a=b")).toEqual([{ keyword: "Title", text: "a=b" }]);
});
