import { rgb8 } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { picture } from "../../../../test/pictures.js";
import { workplace } from "../../test/gil.js";

const source = () => sharp(picture(rgb8, 90, 60).bytes, { raw: { width: 90, height: 60, channels: 3 } });

test.each([
  ["p3", "--srgb --to png", true],
  ["cmyk", "--srgb --to png", true],
  ["p3", "--to ppm", true],
  ["cmyk", "--to png", true],
  ["cmyk", "--pixel rgb8 --to tif", true],
  ["p3", "--to png", false],
])("a %s photograph with %s looks as sharp shows it", async (profile, flags, applied) => {
  const { gil, path } = workplace();
  await source()
    .toColorspace(profile === "cmyk" ? "cmyk" : "srgb")
    .withIccProfile(profile)
    .jpeg({ quality: 95 })
    .toFile(path("in.jpg"));
  const expected = await sharp(path("in.jpg")).raw().toBuffer();
  const { bytes } = gil(`convert in.jpg - ${flags}`);
  const ppm = flags.endsWith("ppm");
  const pixels = ppm ? bytes.subarray(-expected.length) : await sharp(bytes).raw().toBuffer();
  expect(pixels.reduce((sum, value, at) => sum + Math.abs(value - expected[at]), 0) / expected.length).toBeLessThan(2);
  if (!ppm) expect((await sharp(bytes).metadata()).hasProfile).toBe(!applied);
});

test.each(["--resize 31", "--rotate 25", "--blur 3"])(
  "a white disc on hidden black stays white after %s",
  async (step) => {
    const { gil, path } = workplace();
    const disc = Uint8Array.from({ length: 64 * 64 * 4 }, (_, at) =>
      Math.hypot(((at >> 2) & 63) - 32, (at >> 8) - 32) < 25 ? 255 : 0,
    );
    await sharp(disc, { raw: { width: 64, height: 64, channels: 4 } }).toFile(path("in.png"));
    expect(
      new Set(
        await sharp(gil(`convert in.png - --to jpg ${step}`).bytes)
          .raw()
          .toBuffer(),
      ),
    ).toEqual(new Set([255]));
  },
);
