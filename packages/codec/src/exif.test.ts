import sharp from "sharp";
import { expect, test } from "vitest";
import { exifMetadata, orientedExif } from "./index.js";

const blank = () => sharp({ create: { width: 1, height: 1, channels: 3, background: "red" } }).jpeg();
const quiet = () => expect.unreachable();

async function orientationSeenBySharp(exif) {
  const file = await blank().toBuffer();
  const segment = Buffer.concat([
    Buffer.of(0xff, 0xe1, (exif.length + 8) >> 8, exif.length + 8),
    Buffer.from("Exif\0\0"),
    exif,
  ]);
  return (await sharp(Buffer.concat([file.subarray(0, 2), segment, file.subarray(2)])).metadata()).orientation;
}

test("orientation and density are read, and the orientation can be changed", async () => {
  const { exif } = await sharp(await blank().withMetadata({ orientation: 6, density: 300 }).toBuffer()).metadata();
  const metadata = exifMetadata(exif, quiet);
  expect([metadata.orientation, Math.round(metadata.density.x)]).toEqual([6, 300]);
  expect(await orientationSeenBySharp(orientedExif({ exif: metadata.exif }))).toBe(1);
});

test("an orientation is added to EXIF that lacks one, or stands alone", async () => {
  const withMake = Buffer.from("49492a00080000000100 0f01 0200 04000000 41424300 00000000".replaceAll(" ", ""), "hex");
  const grown = orientedExif({ exif: withMake, orientation: 8 });
  expect([await orientationSeenBySharp(grown), Buffer.from(grown).lastIndexOf("ABC") > withMake.length]).toEqual([
    8,
    true,
  ]);
  expect(await orientationSeenBySharp(orientedExif({ orientation: 3 }))).toBe(3);
  expect(orientedExif({})).toBeUndefined();
});

test.each(["", "4d4d002affffffff", "4d4d002a000000080009"])(
  "broken EXIF %j gives a warning and nothing else",
  (hex) => {
    const warnings = [];
    expect(exifMetadata(Buffer.from(hex, "hex"), (message) => warnings.push(message))).toEqual({});
    expect(warnings).toHaveLength(1);
  },
);
