// What a pipeline does unasked, so that the result looks like the original.
import {
  createImage,
  deviceN,
  gray1,
  gray8,
  gray16,
  grayAlpha8,
  indexedView,
  rgb8,
  rgba8,
  rgba16,
  sampleFormat,
  uint8,
  virtualView,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { noise, picture } from "../../../test/pictures.js";
import { decoded, file } from "../test/files.js";
import { gil } from "./index.js";

const filled = (pixelFormat, fill) => createImage(pixelFormat, 16, 16, { fill });
const near = (values) => values.map((value) => expect.closeTo(value, -0.7));

test.each([
  [rgba8, { red: 0, green: 0, blue: 0, alpha: 51 }, undefined, [204, 204, 204]],
  [rgba16, { red: 0, green: 0, blue: 0, alpha: 0 }, { red: 255, green: 0, blue: 0 }, [255, 0, 0]],
  [grayAlpha8, { gray: 0, alpha: 0 }, "blue", [0, 0, 255]],
])(
  "alpha is flattened on the background, with a warning unless one was named (%#)",
  async (pixelFormat, fill, background, expected) => {
    const heard = [];
    const bytes = await gil(filled(pixelFormat, fill), { onWarning: (it) => heard.push(it) }).encode("jpeg", {
      background,
    });
    expect((await decoded(bytes)).first).toEqual(near(expected));
    expect([bytes.info.warnings, heard.join().includes("loses transparency")]).toEqual([heard, !background]);
  },
);

test("an alpha channel with nothing transparent goes without a word", async () => {
  expect((await gil(filled(rgba8, { red: 9, green: 9, blue: 9, alpha: 255 })).encode("jpeg")).info.warnings).toEqual(
    [],
  );
});

test("a colour means the same after a picture has been widened for it", async () => {
  const corner = async (pixelFormat, background) =>
    (
      await gil(createImage(pixelFormat, 9, 9))
        .rotate({ degrees: 45, background })
        .toImage(rgb8)
    ).at(0, 0);
  expect(await corner(gray16, { red: 255, green: 0, blue: 0 })).toEqual({ red: 255, green: 0, blue: 0 });
  expect(await corner(gray1, { gray: 1 })).toEqual({ red: 255, green: 255, blue: 255 });
});

test("thin lines of a 1-bit scan survive a resize, and G4 makes it 1-bit again", async () => {
  const scan = await gil(virtualView(gray1, 400, 400, (_, y) => ({ gray: y % 40 === 21 ? 0 : 1 }))).encode("tiff");
  const small = await gil(scan).resize({ width: 100 }).toImage();
  const lines = [...small.subimage(50, 0, 1, 100).pixels()].filter(({ gray }) => gray < 220);
  expect([small.pixelFormat, lines.length]).toEqual([gray8, 10]);
  expect((await gil(small).encode("tiff", { compression: "g4" })).info.pixelFormat).toBe(gray1);
});

test("a palette is kept by steps that only move pixels or change colours", async () => {
  const view = indexedView(noise(gray8, 70, 46), { pixelFormat: rgb8, entries: [...noise(rgb8, 256, 1).pixels()] });
  const source = gil(await gil(view).encode("png"));
  const hasPalette = async (pipeline) => (await sharp(await pipeline.encode()).metadata()).isPalette;
  expect(await hasPalette(source.resize({ width: 70 }).srgb())).toBe(true);
  expect(await hasPalette(source.rotate({ degrees: 90 }).invert().resize({ width: 99, filter: "nearest" }))).toBe(true);
  const twoColors = await source.threshold({ value: 128 }).invert().encode();
  expect((await gil(twoColors).info()).details).toMatchObject({ colorType: "palette", bitDepth: 1 });
  expect(await hasPalette(source.resize({ width: 69 }))).toBe(false);
});

test("the size of a result does not depend on shrink-on-load", async () => {
  const tall = await gil(createImage(gray8, 801, 4000)).encode("jpeg");
  expect(await gil(tall).resize({ width: 100 }).explain()).toContain("shrunk on load");
  expect(await decoded(await gil(tall).resize({ width: 100 }).encode())).toMatchObject({ width: 100, height: 499 });
});

const ORANGE = [230, 120, 40];
const orange = () => sharp({ create: { width: 16, height: 16, channels: 3, background: `rgb(${ORANGE})` } });

test("a profile is kept where the file can hold it, and applied where it cannot", async () => {
  const p3 = await orange().withIccProfile("p3").png().toBuffer();
  expect((await sharp(await gil(p3).encode("jpeg")).metadata()).hasProfile).toBe(true);
  expect([...(await gil(p3).encode("ppm")).subarray(-3)]).toEqual(near(ORANGE));
  expect(Object.values((await gil(p3).toImage()).at(0, 0))).not.toEqual(near(ORANGE));
});

test("an overlay from a file keeps its colours on a picture with a profile", async () => {
  const [p3, logo] = [await orange().withIccProfile("p3").png().toBuffer(), await orange().png().toBuffer()];
  for (const overlay of [p3, logo])
    expect([...(await gil(p3).composite({ overlay }).encode("ppm")).subarray(-3)]).toEqual(near(ORANGE));
});

test("inks keep their look as RGB, and a profile that outweighs its picture is reported", async () => {
  const inks = await orange().toColourspace("cmyk").withIccProfile("cmyk").jpeg({ quality: 100 }).toBuffer();
  const theirs = (await decoded(await sharp(inks).png().toBuffer())).first;
  expect((await decoded(await gil(inks).encode("png"))).first).toEqual(near(theirs));
  expect((await gil(inks).encode()).info.warnings).toEqual([expect.stringContaining("larger than the picture")]);
  expect((await gil(inks).srgb().encode()).info.warnings).toEqual([]);
});

test("srgb ignores a damaged profile, with one warning", async () => {
  const view = picture(rgb8, 900, 400).withMetadata({ icc: file.slice(0, 500) });
  const { info } = await gil(view).srgb().encode("png");
  expect(info.warnings).toEqual([expect.stringContaining("The profile is ignored")]);
});

test("channels that are not colours are shown by their first", async () => {
  const bands = filled(sampleFormat(deviceN(2), uint8), { color0: 70, color1: 200 });
  const bytes = await gil(bands).encode("png");
  expect([(await decoded(bytes)).first[0], bytes.info.warnings]).toEqual([
    70,
    [expect.stringContaining("only the first")],
  ]);
});
