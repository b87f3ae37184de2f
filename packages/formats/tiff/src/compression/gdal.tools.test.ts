import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asBand, equalPixels } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../../test/folders.js";
import { tiff } from "../read.js";

/** Each type's code in an ENVI header, and its array. */
const TYPES = {
  uint8: [1, Uint8Array],
  int16: [2, Int16Array],
  int32: [3, Int32Array],
  float32: [4, Float32Array],
  float64: [5, Float64Array],
  uint16: [12, Uint16Array],
  uint32: [13, Uint32Array],
} as const;

const hash = (value: number) => (Math.imul(value ^ (value >>> 7), 0x9e3779b1) ** 2 % 1_000_003) / 1_000_003;
const island = (x: number, y: number) => Math.hypot(x - 90, y - 70) < 60;

/** Pictures that lead an encoder to different modes. */
const PICTURES = {
  // Stripes of noise, of a slope, of one value and of a few.
  mixed: (x, y, band) =>
    [255 * hash(x + 999 * y + 77777 * band), (x + y * band) / 3, 7 * band, 100 * Math.round(2 * hash(x * y))][
      (y >> 5) % 4
    ],
  smooth: (x, y, band) => 120 + 100 * Math.sin(x / 19 + band) * Math.cos(y / 23) + 2 * hash(x + 999 * y),
  skewed: (x, y, band) => Math.floor(-3 * Math.log(hash(x + 999 * y + 77777 * band) + 1e-6)) * 37,
  wide: (x, y) => (y >> 4) * 1e4 - 7e4 + 10 ** ((x >> 4) % 9) * hash(x + 999 * y),
  noise: (x, y, band) => 256 * hash(x + 9999 * y + 7777777 * band),
  flat: (_x, _y, band) => 9 + band,
  holed: (x, y) => (island(x, y) ? x * y * 0.37 : Number.NaN),
  cutout: (x, y, band) => (band === 3 ? 255 * Number(island(x, y)) : x / 2 + y + 3 * hash(x * y + band)),
} satisfies Record<string, (x: number, y: number, band: number) => number>;

/** A file that GDAL writes, and the interleaved samples that GDAL reads from it. */
function byGdal(
  picture: keyof typeof PICTURES,
  type: keyof typeof TYPES,
  bands: number,
  options: string,
  width = 203,
  height = 157,
) {
  const folder = temporaryFolder();
  const [raw, file, back] = ["in.raw", "file.tif", "out.raw"].map((name) => join(folder, name));
  const [code, Samples] = TYPES[type];
  const samples = new Samples(width * height * bands).map((_, at) =>
    PICTURES[picture](Math.floor(at / bands) % width, Math.floor(at / bands / width), at % bands),
  );
  writeFileSync(raw, samples);
  const fields = { samples: width, lines: height, bands, "data type": code, interleave: "bip", "byte order": 0 };
  writeFileSync(
    join(folder, "in.hdr"),
    ["ENVI", ...Object.entries(fields).map((field) => field.join(" = ")), ""].join("\n"),
  );
  execFileSync("gdal_translate", ["-q", ...options.split(" ").flatMap((option) => ["-co", option]), raw, file]);
  execFileSync("gdal_translate", ["-q", "-of", "ENVI", "-co", "INTERLEAVE=BIP", file, back]);
  return { file, theirs: readFileSync(back) };
}

test.each<Parameters<typeof byGdal>>([
  ["mixed", "uint8", 3, "COMPRESS=ZSTD"],
  ["smooth", "uint16", 7, "COMPRESS=ZSTD PREDICTOR=2 TILED=YES INTERLEAVE=BAND ZSTD_LEVEL=19"],
  ["wide", "float32", 1, "COMPRESS=ZSTD PREDICTOR=3"],
  ["flat", "uint8", 1, "COMPRESS=ZSTD BLOCKYSIZE=900", 900, 900],
  ["noise", "uint8", 1, "COMPRESS=ZSTD BLOCKYSIZE=600", 600, 600],
  ["mixed", "uint16", 1, "COMPRESS=ZSTD ZSTD_LEVEL=1 BLOCKYSIZE=1200", 1200, 1200],
  ["mixed", "uint8", 3, "COMPRESS=ZSTD ZSTD_LEVEL=17 BLOCKYSIZE=500", 500, 500],
  ["mixed", "uint8", 3, "COMPRESS=LZMA"],
  ["smooth", "int16", 5, "COMPRESS=LZMA TILED=YES ENDIANNESS=BIG"],
  ["noise", "uint8", 1, "COMPRESS=LZMA BLOCKYSIZE=600", 600, 600],
  ["mixed", "uint16", 1, "COMPRESS=LZMA LZMA_PRESET=1 BLOCKYSIZE=1500", 1500, 1500],
  ["mixed", "uint8", 3, "COMPRESS=LERC"],
  ["smooth", "uint8", 3, "COMPRESS=LERC_DEFLATE TILED=YES"],
  ["skewed", "uint8", 2, "COMPRESS=LERC_ZSTD BLOCKYSIZE=64"],
  ["smooth", "uint8", 1, "COMPRESS=LERC MAX_Z_ERROR=2"],
  ["noise", "uint8", 1, "COMPRESS=LERC"],
  ["flat", "uint16", 3, "COMPRESS=LERC"],
  ["flat", "int16", 1, "COMPRESS=LERC"],
  ["cutout", "uint8", 4, "COMPRESS=LERC PHOTOMETRIC=RGB ALPHA=YES BLOCKYSIZE=64"],
  ["mixed", "uint16", 5, "COMPRESS=LERC INTERLEAVE=BAND"],
  ["wide", "int16", 1, "COMPRESS=LERC"],
  ["wide", "int32", 2, "COMPRESS=LERC_ZSTD"],
  ["wide", "uint32", 1, "COMPRESS=LERC"],
  ["wide", "float32", 1, "COMPRESS=LERC MAX_Z_ERROR=0.01"],
  ["mixed", "float64", 2, "COMPRESS=LERC MAX_Z_ERROR=0.5 TILED=YES"],
  ["mixed", "float32", 1, "COMPRESS=LERC BLOCKYSIZE=157"],
  ["holed", "float32", 1, "COMPRESS=LERC"],
  ["holed", "float64", 1, "COMPRESS=LERC_DEFLATE MAX_Z_ERROR=0.1"],
  ["smooth", "uint8", 3, "COMPRESS=WEBP TILED=YES BLOCKXSIZE=64 BLOCKYSIZE=64"],
  [
    "cutout",
    "uint8",
    4,
    "COMPRESS=WEBP WEBP_LOSSLESS=YES PHOTOMETRIC=RGB ALPHA=YES TILED=YES BLOCKXSIZE=32 BLOCKYSIZE=32",
  ],
  ["mixed", "uint16", 300, "COMPRESS=DEFLATE INTERLEAVE=BAND", 40, 40],
  ["mixed", "float32", 300, "COMPRESS=LZW INTERLEAVE=PIXEL", 40, 40],
  ["cutout", "uint8", 6, "COMPRESS=NONE PHOTOMETRIC=RGB ALPHA=YES"],
])("reads %s %s × %i with %s as GDAL does", { timeout: 60_000 }, async (...description) => {
  const { file, theirs } = byGdal(...description);
  const image = await readImage(file, tiff, { strict: true, extraSamples: "keep" });
  expect(Buffer.compare(asBand(image).bytes, theirs)).toBe(0);
  const part = await readImage(file, tiff, { extraSamples: "keep", region: { x: 17, y: 19, width: 21, height: 20 } });
  expect(equalPixels(part, image.subimage(17, 19, 21, 20))).toBe(true);
});
