import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asBand, equalPixels, gray1, virtualView } from "@gil-ts/core";
import { encodeView, readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { bySharp, DATA, type Fields, HEIGHT, handmade, readWarily, samplesOf, WIDTH } from "../test/files.js";
import { tiff } from "./read.js";
import { tiff as utif } from "./utif/index.js";

/** The pixels that libtiff's RGBA interface shows, without alpha. */
async function shownByLibtiff(file: Uint8Array): Promise<number[]> {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "in.tif"), file);
  execFileSync("tiff2rgba", ["-n", "-c", "none", "in.tif", "out.tif"], { cwd: folder, stdio: "ignore" });
  return samplesOf(await readImage(join(folder, "out.tif"), tiff));
}

const largestDifference = (a: number[], b: ArrayLike<number>) =>
  a.length === b.length ? a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0) : Infinity;

/** Two rows, each with a literal and a run in every byte plane. */
const runs = (...planes: number[]) =>
  [0, 1].flatMap((y) => planes.flatMap((first) => [3, first, first - 1 - y, first - 2, 128 + 3, first - y]));
const everyColor = Array.from({ length: 2 ** 14 }, (_, index) => [160 + (index % 31), index >> 8, index & 255]).flat();

test.each<[string, number[], Fields]>([
  ["LogL", runs(0x3f, 0x80), { PhotometricInterpretation: 32844, SamplesPerPixel: 1 }],
  ["32-bit LogLuv", runs(0x3e, 0x80, 95, 200), {}],
  ["every colour of 24-bit LogLuv", everyColor, { Compression: 34677, ImageWidth: 128, ImageLength: 128 }],
])("reads %s as the linear light that libtiff shows", async (_, data, fields) => {
  const size = { ImageWidth: 8, ImageLength: 2, SamplesPerPixel: 3, BitsPerSample: 16, SampleFormat: 2 };
  const file = handmade(data, { ...size, Compression: 34676, PhotometricInterpretation: 32845, ...fields });
  const image = await readImage(file, tiff, { strict: true });
  // For display, libtiff clips and takes the square root.
  const shown = samplesOf(image).map((light) => Math.min(255, Math.floor(256 * Math.sqrt(Math.max(0, light)))));
  const rgb = image.pixelFormat.name === "gray32f" ? shown.flatMap((value) => [value, value, value]) : shown;
  expect(largestDifference(rgb, await shownByLibtiff(file))).toBeLessThanOrEqual(1);
  expect(image.metadata.color).toEqual({ gamma: 1 });
});

test.each(["g3", "g3:2d", "g3:fill"])(
  "a bad byte in a %s fax costs only the rows that depend on it",
  async (scheme) => {
    const page = virtualView(gray1, 400, 60, (x, y) => ({ gray: ((x + y) >> 3) % 3 === 0 ? 1 : 0 }));
    const folder = temporaryFolder();
    writeFileSync(join(folder, "in.tif"), await encodeView(page, utif));
    execFileSync("tiffcp", ["-c", scheme, "in.tif", "out.tif"], { cwd: folder });
    let warned = 0;
    for (let at = 300; at < 360; at++) {
      const file = readFileSync(join(folder, "out.tif"));
      file[at] ^= 0x5a;
      const warnings: string[] = [];
      const image = await readImage(file, tiff, { onWarning: (message) => warnings.push(message) });
      // Damage to an end-of-line code moves the later rows up, and damage that makes one moves them down.
      const intact = (top: number) => equalPixels(image.subimage(0, top, 400, 10), page.subimage(0, 45, 400, 10));
      expect([44, 45, 46].some(intact), `byte ${at}`).toBe(true);
      warned += Math.sign(warnings.length);
    }
    expect(warned).toBeGreaterThan(40);
  },
);

test("reads old-style JPEG whose scan header is only in the first strip, or nowhere, as libtiff does", async () => {
  const rows = async (top: number) =>
    sharp(await bySharp({ compression: "none" }))
      .extract({ left: 0, top, width: WIDTH, height: 16 })
      .jpeg({ optimiseCoding: false })
      .toBuffer();
  const [first, second] = [await rows(0), await rows(16)];
  const scan = first.indexOf(Buffer.of(0xff, 0xda));
  const headers = Buffer.from(first.subarray(0, scan));
  headers.writeUInt16BE(32, headers.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  const [withScan, withoutScan] = [scan, scan + 14].map((start) => {
    const strips = [first.subarray(start, -2), second.subarray(scan + 14, -2)];
    return handmade(Buffer.concat([headers, Buffer.alloc(8), ...strips]), {
      ...{ ImageWidth: WIDTH, ImageLength: 32, RowsPerStrip: 16, SamplesPerPixel: 3, PhotometricInterpretation: 6 },
      ...{ Compression: 6, JPEGInterchangeFormat: DATA, JPEGInterchangeFormatLength: scan },
      StripOffsets: [DATA + scan + 8, DATA + scan + 8 + strips[0].length],
      StripByteCounts: strips.map(({ length }) => length),
    });
  });
  const theirs = await shownByLibtiff(withScan);
  for (const file of [withScan, withoutScan])
    expect(largestDifference((await readWarily(file)).samples, theirs)).toBeLessThanOrEqual(4);
});

test("reads JPEG planes of subsampled chroma", async () => {
  const plane = (width: number, height: number, value: number) =>
    sharp(new Uint8Array(width * height).fill(value), { raw: { width, height, channels: 1 } })
      .toColourspace("b-w")
      .jpeg({ quality: 100 })
      .toBuffer();
  const planes = [await plane(WIDTH, HEIGHT, 100), await plane(27, 19, 128), await plane(27, 19, 178)];
  const file = handmade(Buffer.concat(planes), {
    ...{ ImageWidth: WIDTH, ImageLength: HEIGHT, SamplesPerPixel: 3, PhotometricInterpretation: 6 },
    ...{ Compression: 7, PlanarConfiguration: 2, StripByteCounts: planes.map(({ length }) => length) },
    StripOffsets: planes.map((_, index) => DATA + Buffer.concat(planes.slice(0, index)).length),
  });
  // Red is 100 + 1.402 × 50, and green is 100 − 0.714 × 50.
  expect((await readWarily(file)).samples).toEqual(
    Array(WIDTH * HEIGHT)
      .fill([170, 64, 100])
      .flat(),
  );
});

test.each(["TILED=YES", "INTERLEAVE=BAND", "COMPRESS=LERC"])("reads GDAL's sparse file with %s", async (option) => {
  const file = join(temporaryFolder(), "sparse.tif");
  const shape = ["-outsize", "300", "300", "-bands", "2", "-ot", "Int16", "-a_nodata", "-9999"];
  execFileSync("gdal_create", ["-q", ...shape, "-co", "SPARSE_OK=YES", "-co", option, file]);
  const { samples } = asBand(await readImage(file, tiff, { strict: true, extraSamples: "keep" }));
  expect([samples.length, new Set(samples)]).toEqual([180_000, new Set([-9999])]);
});
