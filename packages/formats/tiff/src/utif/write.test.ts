import { createBand, gray8, indexedView, interleavedView, type PixelFormat, rgb8, rgb16, rgba8 } from "@gil-ts/core";
import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { bySharp, samplesOf } from "../../test/files.js";
import { pixelFormats } from "../pixel-formats.js";
import { tiff } from "./index.js";

function patterned<F extends PixelFormat>(pixelFormat: F, width: number, height: number) {
  const band = createBand(pixelFormat, width, height);
  band.bytes.set(band.bytes.map((_, at) => (at * 7) % 61));
  return band;
}

test.each<PixelFormat>(pixelFormats)("$name comes back unchanged", async (pixelFormat) => {
  const image = patterned(pixelFormat, 8, 3);
  const back = await readImage(await encodeView(image, tiff), tiff);
  expect([back.pixelFormat.name, samplesOf(back)]).toEqual([pixelFormat.name, samplesOf(image)]);
});

test.each([
  [gray8, "b-w", "uchar"],
  [rgb8, "srgb", "uchar"],
  [rgba8, "srgb", "uchar"],
  [rgb16, "rgb16", "ushort"],
] as const)("libtiff reads $0.name, in several strips and wider than 65,535", async (pixelFormat, space, depth) => {
  const image = patterned<PixelFormat>(pixelFormat, 70_000, 3);
  const theirs = sharp(await encodeView(image, tiff));
  expect(await theirs.metadata()).toMatchObject({ width: 70_000, channels: pixelFormat.channelList.length, depth });
  expect((await theirs.toColourspace(space).raw({ depth }).toBuffer()).equals(image.bytes)).toBe(true);
});

test("stores the profile, density and orientation", async () => {
  const source = await bySharp({ xres: 300 / 25.4, yres: 300 / 25.4 }, (image) =>
    image.withMetadata({ orientation: 6 }).withIccProfile("p3"),
  );
  const file = await encodeView(await readImage(source, tiff, { orient: false }), tiff);
  const { icc } = await sharp(source).metadata();
  expect(icc).toBeDefined();
  expect(await sharp(file).metadata()).toMatchObject({ icc, density: 300, orientation: 6 });
});

test("invents no metadata", async () => {
  expect((await readImageInfo(await encodeView(patterned(gray8, 1, 1), tiff), tiff)).metadata).toEqual({});
});

test("stores an indexed image with its palette", async () => {
  const entries = [
    { red: 1, green: 2, blue: 3 },
    { red: 255, green: 0, blue: 9 },
  ];
  const file = await encodeView(
    indexedView(interleavedView(gray8, 2, 1, Uint8Array.of(1, 0)), { pixelFormat: rgb8, entries }),
    tiff,
  );
  expect((await readImageInfo(file, tiff)).indexed).toBe(true);
  expect([...(await sharp(file).raw().toBuffer())]).toEqual([255, 0, 9, 1, 2, 3]);
});
