import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { gray8 } from "@gil-ts/core";
import { openWriter, readImage, writeView } from "@gil-ts/io";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { noise } from "../../../../test/pictures.js";
import { tiff } from "./index.js";

const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });
const gdalinfo = (path) => JSON.parse(run("gdalinfo", "-json", path).replace(/\bNaN\b(?!")/g, '"NaN"'));
const python = (code, ...paths) =>
  run(
    "/usr/bin/python3",
    "-c",
    `import sys, json, numpy as np, tifffile as tf\na, b = sys.argv[1:]\n${code}`,
    ...paths,
  );
const paths = () => ["theirs.tif", "ours.tif"].map((name) => join(temporaryFolder(), name));

async function rewrite(theirs, ours, options = {}) {
  const image = await readImage(theirs, tiff, { strict: true, extraSamples: "keep" });
  await writeView(ours, image, tiff, { strict: true, keepGeoreference: true, ...options });
  return image.metadata;
}

const TIES = [0, 0, 0, 10, 50, 1, 4, 0, 0, 11, 50.5, 2, 0, 3, 0, 10.2, 49, 3];
const GRIDS = {
  "a scale": "(33550, 12, 3, (30, 20, 0)), (33922, 12, 6, (1, 2, 0, 5e5, 4e6, 0))",
  "a turn": "(34264, 12, 16, (3, 1, 0, 100, 2, -4, 0, 200, 0, 0, 0, 0, 0, 0, 0, 1))",
  "tie points": `(33922, 12, 18, (${TIES}))`,
};

test.each(Object.keys(GRIDS).flatMap((grid) => [1, 2].map((rasterType) => [grid, rasterType])))(
  "GDAL agrees on where %s puts raster type %i, before and after",
  async (grid, rasterType) => {
    const [theirs, ours] = paths();
    const keys = `(34735, 3, 16, (1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, ${rasterType}, 3072, 0, 1, 32633))`;
    python(`tf.imwrite(a, np.zeros((3, 4), "u1"), byteorder=">", extratags=[${GRIDS[grid]}, ${keys}])`, theirs, ours);
    const { matrix, controlPoints } = (await rewrite(theirs, ours)).georeference;
    const [a, b, c, d, e, f] = matrix ?? [];
    for (const { geoTransform, gcps, coordinateSystem = gcps.coordinateSystem } of [theirs, ours].map(gdalinfo)) {
      expect(coordinateSystem.wkt).toContain("UTM zone 33N");
      expect(geoTransform).toEqual(matrix && [e, a, c, f, b, d]);
      expect(gcps?.gcpList.map(({ pixel, line, x, y, z }) => ({ x: pixel, y: line, ground: [x, y, z] }))).toEqual(
        controlPoints,
      );
    }
  },
);

test("GDAL finds its own projection, bands, nodata and metadata again, but not its statistics", async () => {
  const [theirs, ours] = paths();
  const create = "-outsize 4 3 -bands 5 -ot Float32 -burn 7 -a_nodata nan -a_ullr 0 30 40 0 -mo SITE=Oslo".split(" ");
  run(
    "gdal_create",
    ...create,
    "-mo",
    "STATISTICS_MEAN=7",
    "-a_srs",
    "+proj=laea +lat_0=12.5 +lon_0=3 +ellps=GRS80",
    theirs,
  );
  await rewrite(theirs, ours, { keepMetadata: true });
  const [before, after] = [theirs, ours].map(gdalinfo);
  const bands = (info) =>
    info.bands.map(({ type, colorInterpretation, noDataValue }) => [type, colorInterpretation, noDataValue]);
  expect([after.coordinateSystem, bands(after)]).toEqual([before.coordinateSystem, bands(before)]);
  expect([before, after].map(({ metadata }) => [metadata[""].SITE, metadata[""].STATISTICS_MEAN])).toEqual([
    ["Oslo", "7"],
    ["Oslo", undefined],
  ]);
});

test.each(["u1", "i2", "f4"])("tifffile sees the same extra channels of %s", async (type) => {
  const [theirs, ours] = paths();
  const data = `np.arange(72).reshape(3, 4, 6).astype("${type}")`;
  python(`tf.imwrite(a, ${data}, photometric="rgb", planarconfig="contig", extrasamples=[2, 0, 0])`, theirs, ours);
  await rewrite(theirs, ours);
  const check = `p = tf.TiffFile(b).pages[0]\nprint([int(e) for e in p.extrasamples], (p.asarray() == ${data}).all())`;
  expect(python(check, theirs, ours)).toBe("[2, 0, 0] True\n");
});

test("plain tifffile reads the same min-is-white floats", async () => {
  const [theirs, ours] = paths();
  python('tf.imwrite(a, np.array([[1e-9, 403.4]], "f4"), photometric="miniswhite")', theirs, ours);
  await rewrite(theirs, ours);
  const check =
    "p = tf.TiffFile(b).pages[0]\nprint(int(p.photometric), int(p.predictor), (p.asarray() == tf.imread(a)).all())";
  expect(python(check, theirs, ours)).toBe("0 1 True\n");
});

test.each(["none", "deflate"])(
  "an ImageJ stack keeps its images and unit, with compression %s",
  async (compression) => {
    const [theirs, ours] = paths();
    const settings = 'imagej=True, truncate=True, resolution=(2.5, 4), metadata={"unit": "um", "axes": "ZYX"}';
    python(`tf.imwrite(a, np.arange(90, dtype="u2").reshape(3, 5, 6), ${settings})`, theirs, ours);
    const pages = await Promise.all([0, 1, 2].map((page) => readImage(theirs, tiff, { page })));
    const writer = await openWriter(ours, pages[0], tiff, { compression });
    for (const page of pages) {
      if (page !== pages[0]) await writer.nextPage(page);
      await writer.writeRows(page);
    }
    await writer.finish();
    const check = `t = tf.TiffFile(b)
print(t.imagej_metadata["unit"], t.pages[2].resolution, np.array_equal(t.asarray(), tf.imread(a)))`;
    expect(python(check, theirs, ours)).toBe("um (2.5, 4.0) True\n");
  },
);

test("what people wrote is found by exiftool, and only if it was to be kept", async () => {
  const [theirs, ours] = paths();
  python('tf.imwrite(a, np.zeros((3, 4), "u1"), byteorder=">", extratags=[(64000, 3, 3, (1, 2, 515))])', theirs, ours);
  run("exiftool", "-XMP:Rights=© Ås", "-IPTC:CopyrightNotice=Notice", "-EXIF:Artist=Me", theirs);
  const seen = () => run("exiftool", "-s3", "-u", "-Rights", "-CopyrightNotice", "-Artist", "-Exif_0xfa00", ours);
  await rewrite(theirs, ours);
  expect(seen()).toBe("");
  await rewrite(theirs, ours, { keepMetadata: true });
  expect(seen()).toBe("© Ås\nNotice\nMe\n1 2 515\n");
});

test("text goes into the fields that TIFF has for it, and the rest into the description", async () => {
  const [path] = paths();
  const text = Object.entries({ Author: "Åse", Comment: "Hello", Lens: "50 mm" }).map(([keyword, text]) => ({
    keyword,
    text,
  }));
  await writeView(path, noise(gray8, 1, 1).withMetadata({ text }), tiff, { keepMetadata: true });
  expect(JSON.parse(run("exiftool", "-j", path))[0]).toMatchObject({
    Artist: "Åse",
    ImageDescription: "Hello\nLens: 50 mm",
  });
});
