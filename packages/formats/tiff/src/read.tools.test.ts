import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asBand, equalPixels, gray1, gray8, gray64f, rgb8, rgb16, rgb32f, rgba8, virtualView } from "@gil-ts/core";
import { encodeView, readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { noise, picture } from "../../../../test/pictures.js";
import { tiff } from "./read.js";
import { tiff as utif } from "./utif/index.js";

/** The image as a command rewrites it. */
async function rewritten(image, command, options) {
  const folder = temporaryFolder();
  const [plain, changed] = [join(folder, "plain.tif"), join(folder, "changed.tif")];
  writeFileSync(plain, await encodeView(image, utif));
  const words = options.split(" ");
  execFileSync(command, command === "tiffcp" ? [...words, plain, changed] : [plain, ...words, changed]);
  return readFileSync(changed);
}

const FAX_KINDS = ["-c g3", "-c g3:2d:fill -f lsb2msb", "-c g3:2d -r 9999", "-c g4 -r 9999", "-c g4 -t"];
const bilevel = {
  // Row n has a white run of n pixels and a black one of the rest, so that every code is used.
  "every length of run": virtualView(gray1, 2700, 5400, (x, y) => ({ gray: y % 2 === 1 && 2 * x >= y ? 1 : 0 })),
  "noise that fills several parts": noise(gray1, 1501, 1500),
};

test.each(Object.keys(bilevel))("reads libtiff's fax data with %s", async (name) => {
  for (const options of FAX_KINDS) {
    const image = await readImage(await rewritten(bilevel[name], "tiffcp", options), tiff, { strict: true });
    expect(equalPixels(image, bilevel[name]), options).toBe(true);
  }
});

test.each([
  ["-c lzw:2 -r 9999", gray8],
  ["-c packbits -r 9999 -f lsb2msb", gray8],
  ["-c zip:2 -r 1", rgb8],
  ["-c lzw:2 -p separate -r 9999", rgb8],
  ["-c zip:2 -t -w 1024 -l 512", rgb8],
  ["-c lzw:2 -t -w 48 -l 16 -p separate -8", rgba8],
  ["-c lzw:2 -B -t -w 512 -l 512", rgb16],
  ["-c zip:3", rgb32f],
  ["-c zip:2 -B", gray64f],
])("reads what tiffcp %s writes", async (options, pixelFormat) => {
  const image = picture(pixelFormat, 1101, 703);
  const file = await rewritten(image, "tiffcp", options);
  const read = await readImage(file, tiff, { strict: true });
  expect(Buffer.compare(asBand(read).bytes, asBand(image).bytes)).toBe(0);
  const part = await readImage(file, tiff, { region: { x: 501, y: 333, width: 590, height: 360 } });
  expect(equalPixels(part, image.subimage(501, 333, 590, 360))).toBe(true);
});

test("reads ImageMagick's palette with alpha as ImageMagick does", async () => {
  const file = await rewritten(picture(rgba8, 40, 30), "convert", "-type PaletteAlpha");
  const theirs = execFileSync("convert", ["tiff:-", "-depth", "16", "-endian", "LSB", "rgba:-"], { input: file });
  const rounded = Array.from({ length: theirs.length / 2 }, (_, at) => Math.round(theirs.readUInt16LE(2 * at) / 257));
  expect(file.includes(Buffer.from("0601 0300 01000000 0300".replaceAll(" ", ""), "hex")), "a palette").toBe(true);
  expect([...asBand(await readImage(file, tiff)).bytes]).toEqual(rounded);
});
