import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import * as gil from "@gil-ts/core";
import { readImage, writeView } from "@gil-ts/io";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../../test/folders.js";
import { noise } from "../../../../../test/pictures.js";
import { tiff } from "../index.js";

const SETTINGS = [{}, { compression: "lzw", tileWidth: 32 }, { compression: "packbits", planar: true, bigTiff: true }];
const deep = (bits) => gil.bitAlignedFormat(gil.rgb, [bits, bits, bits]);

test.each([...tiff.write.pixelFormats, deep(2), deep(10), deep(24)])(
  "libtiff unpacks $name to the same pixels",
  async (pixelFormat) => {
    const [ours, theirs] = ["ours.tif", "theirs.tif"].map((name) => join(temporaryFolder(), name));
    const image = noise(pixelFormat, 45, 37);
    for (const options of SETTINGS) {
      await writeView(ours, image, tiff, options);
      const { status, stderr } = spawnSync("tiffcp", ["-c", "none", ours, theirs], { encoding: "utf8" });
      expect([status, stderr]).toEqual([0, ""]);
      expect(gil.equalPixels(await readImage(theirs, tiff), image)).toBe(true);
    }
  },
);

// ImageMagick 6 misreads 24-bit samples and planar gray with alpha, in libtiff's files too.
test.each([
  gil.gray1,
  gil.gray4,
  gil.gray16,
  gil.grayAlpha8,
  gil.rgb8,
  gil.rgba16,
  gil.rgb32,
  gil.rgb32f,
  gil.rgb64f,
  deep(10),
])("ImageMagick sees the same $name pixels", async (pixelFormat) => {
  const path = join(temporaryFolder(), "ours.tif");
  const image = noise(pixelFormat, 45, 37);
  const expected = gil.asBand(gil.toImage(image.colorConverted(gil.rgba16))).samples;
  for (const options of SETTINGS.filter(({ planar }) => !planar || pixelFormat !== gil.grayAlpha8)) {
    await writeView(path, image, tiff, options);
    const seen = new Uint16Array(
      new Uint8Array(execFileSync("convert", [path, "-depth", "16", "-endian", "LSB", "rgba:-"])).buffer,
    );
    expect(seen).toHaveLength(expected.length);
    expect(
      Math.max(...seen.map((value, at) => Math.abs(value - expected[at]))),
      JSON.stringify(options),
    ).toBeLessThanOrEqual(1);
  }
});
