import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { DATA, type Fields, handmade, readWarily } from "../test/files.js";
import { tiff } from "./read.js";

/** Three strips of one pixel, of which the second is absent. */
const strips = (fields: Fields) =>
  handmade([1, 2], {
    ImageWidth: 1,
    ImageLength: 3,
    RowsPerStrip: 1,
    StripOffsets: [DATA, 0, DATA + 1],
    StripByteCounts: [1, 0, 1],
    ...fields,
  });
/** Up to four characters, as the bytes of a field of one LONG. */
const nodata = (text: string) => ({ GDAL_NODATA: Buffer.from(text.padEnd(4, "\0")).readUInt32LE() });

test.each<[string, Fields, number[]]>([
  ["0 without nodata", {}, [1, 0, 2]],
  ["nodata", nodata("77"), [1, 77, 2]],
  ["the nearest value to nodata", nodata("999"), [1, 255, 2]],
  ["white in min-is-white", { PhotometricInterpretation: 0 }, [254, 255, 253]],
  ["nodata that is inverted with the rest", { PhotometricInterpretation: 0, ...nodata("5") }, [254, 250, 253]],
  [
    "nodata in its own plane only",
    { ImageLength: 1, SamplesPerPixel: 3, PhotometricInterpretation: 2, PlanarConfiguration: 2, ...nodata("9") },
    [1, 9, 2],
  ],
])("an absent strip reads as %s", async (_, fields, samples) => {
  expect(await readWarily(strips(fields))).toEqual({ samples, warnings: [] });
});

test("an uncompressed file may be far shorter than its pixels", async () => {
  const fields = { ImageWidth: 100, ImageLength: 100, BitsPerSample: 32, SampleFormat: 3, ...nodata("nan") };
  const read = await readWarily(handmade([], { ...fields, StripOffsets: 0 }));
  expect(read).toEqual({ samples: Array(10_000).fill(Number.NaN), warnings: [] });
  await expect(readImage(handmade([1], fields), tiff)).rejects.toMatchObject({ code: "TRUNCATED" });
});

test("a strip that has an offset but no bytes is absent too, with a warning", async () => {
  const { samples, warnings } = await readWarily(strips({ StripOffsets: [DATA, DATA, DATA + 1] }));
  expect([samples, warnings.length]).toEqual([[1, 0, 2], 1]);
});

test("a strip that the lists do not reach is damage", async () => {
  await expect(
    readImage(strips({ StripOffsets: [DATA, DATA], StripByteCounts: [1, 1, 1] }), tiff),
  ).rejects.toMatchObject({ code: "CORRUPT" });
});
