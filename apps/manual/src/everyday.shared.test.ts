// The everyday files through the command, each judged by a program that we did not write.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../test/chromium.js";
import { temporaryFolder } from "../../../test/folders.js";
import { EVERYDAY } from "../../../test/shared.js";
import { ROOT } from "../test/pages.js";

const given = (name) => join(EVERYDAY, name);
const gil = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "apps/cli/bin/gil.js"), ...args], { encoding: "utf8" });

function convert(name, extension, flags = "") {
  const path = join(temporaryFolder(), `out.${extension}`);
  const { status, stderr } = gil("convert", given(name), path, ...(flags.match(/\S+/g) ?? []));
  expect(status, stderr).toBe(0);
  return { path, stderr };
}

const tool = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
const gdalinfo = (path) => JSON.parse(tool("gdalinfo", "-json", "-mm", path));
const exiftool = (path) => JSON.parse(tool("exiftool", "-json", "-n", "-G", path))[0];
/** Evaluates an expression of `a`, the file as tifffile reads it. */
const tifffile = (path, expression) =>
  JSON.parse(
    tool(
      "/usr/bin/python3",
      "-c",
      `import json, sys, numpy, tifffile; a = tifffile.imread(sys.argv[1]); print(json.dumps(${expression}))`,
      path,
    ),
  );

async function meanDifference(first, second) {
  const [a, b] = await Promise.all(
    [first, second].map((it) => sharp(it).toColourspace("srgb").removeAlpha().raw().toBuffer()),
  );
  expect(a.length).toBe(b.length);
  return a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
}

/** Each frame of a file as Chromium shows it, with its delay in milliseconds. */
async function inChromium(paths) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // ImageDecoder exists only in a secure context, which a file is.
  await page.goto(`file://${given("clean.png")}`);
  const files = paths.map((path) => [
    `image/${path.split(".").at(-1).replace("jpg", "jpeg")}`,
    [...readFileSync(path)],
  ]);
  return page.evaluate(async (files) => {
    const shown = [];
    for (const [type, bytes] of files) {
      const decoder = new ImageDecoder({ type, data: Uint8Array.from(bytes) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const context = new OffscreenCanvas(16, 16).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(image, 0, 0, 16, 16);
        frames.push({ delay: image.duration / 1000, pixels: [...context.getImageData(0, 0, 16, 16).data] });
      }
      shown.push(frames);
    }
    return shown;
  }, files);
}

test("pages.tif keeps its three pages, onto itself too, and PNG says that two are left out", async () => {
  const path = join(temporaryFolder(), "pages.tif");
  copyFileSync(given("pages.tif"), path);
  expect(gil("convert", path, path)).toMatchObject({ status: 0, stderr: "" });
  for (const page of [0, 1, 2]) {
    const [ours, theirs] = await Promise.all(
      [path, given("pages.tif")].map((it) => sharp(it, { page }).raw().toBuffer()),
    );
    expect(ours.equals(theirs)).toBe(true);
  }
  expect(convert("pages.tif", "png").stderr).toContain("2 of the 3 pages are left out");
});

test.each(["jpg", "png"])("scan.tif resized as %s is gray, and shows its 30 ruled lines", async (extension) => {
  const { data, info } = await sharp(convert("scan.tif", extension, "--resize 500").path)
    .toColourspace("b-w")
    .raw()
    .toBuffer({ resolveWithObject: true });
  // This column crosses the lines, and neither the text nor the circle.
  const column = Array.from({ length: info.height }, (_, y) => data[y * 500 + 420]);
  expect(column.filter((gray, y) => gray < 200 && column[y - 1] >= 200)).toHaveLength(30);
});

test("fax.tif's density follows a stretch, and a format without one names that cure", () => {
  const { path } = convert("fax.tif", "tif", "--resize 1728x2290 --fit fill");
  expect(exiftool(path)).toMatchObject({ "EXIF:XResolution": 204, "EXIF:YResolution": 204 });
  expect(convert("fax.tif", "pbm").stderr).toMatch(/shape is off.*--resize 1728x2290 --fit fill/);
});

test("bands5.tif keeps its five bands as TIFF, warns as PNG, and is not equal to its first", () => {
  const sums = (path) => tifffile(path, "[a.shape, int((a * numpy.arange(a.size).reshape(a.shape)).sum())]");
  expect(sums(convert("bands5.tif", "tif").path)).toEqual(sums(given("bands5.tif")));
  expect(gdalinfo(convert("bands5.tif", "tif", "--resize 20 --blur 1").path).bands).toHaveLength(5);
  const first = convert("bands5.tif", "png");
  expect([first.stderr, gil("compare", given("bands5.tif"), first.path).status]).toEqual([
    expect.stringContaining("extra channels"),
    1,
  ]);
});

test("geo.tif stays in UTM 33N, with the same ground under each pixel", () => {
  const {
    geoTransform: [left, across, , top, , down],
    size,
  } = gdalinfo(given("geo.tif"));
  const cropped = gdalinfo(convert("geo.tif", "tif", "--crop 10,20,100,50").path);
  expect(cropped.coordinateSystem.wkt).toContain("33N");
  expect(cropped.geoTransform).toEqual([left + 10 * across, across, 0, top + 20 * down, 0, down]);
  const small = gdalinfo(convert("geo.tif", "tif", "--resize 77").path);
  const expected = [left, (across * size[0]) / 77, 0, top, 0, (down * size[1]) / small.size[1]];
  expect(small.geoTransform).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});

test("nodata.tif is resized with no value between nodata and the heights, and sparse.tif reads as nodata", () => {
  const spread = "[float(a[a != -9999].min()), float(a[a != -9999].max()), float((a == -9999).mean())]";
  const [low, high, share] = tifffile(given("nodata.tif"), spread);
  const { path } = convert("nodata.tif", "tif", "--resize 27");
  const [newLow, newHigh, newShare] = tifffile(path, spread);
  expect(Math.max(low - newLow, newHigh - high)).toBeLessThan((high - low) / 20);
  expect([Math.abs(newShare - share) < 0.03, gdalinfo(path).bands[0].noDataValue]).toEqual([true, -9999]);
  const checksum = (file) => tool("gdalinfo", "-checksum", file).match(/Checksum=\d+/g);
  const sparse = convert("sparse.tif", "tif").path;
  expect([checksum(sparse), tifffile(sparse, "bool((a == -9999).any())")]).toEqual([
    checksum(given("sparse.tif")),
    true,
  ]);
});

test("dem32.tif warns of clipping, and its histogram spans its heights", () => {
  expect(convert("dem32.tif", "png").stderr).toMatch(/clipped.*--normalize/);
  expect(convert("dem32.tif", "png", "--normalize").stderr).not.toContain("clipped");
  const { from, to } = JSON.parse(gil("histogram", given("dem32.tif"), "--json").stdout).histograms.gray;
  expect([from, to]).toEqual(tifffile(given("dem32.tif"), "[float(a.min()), float(a.max())]"));
});

test("white32f.tif keeps its values", () => {
  const range = tifffile(convert("white32f.tif", "tif").path, "[float(a.min()), float(a.max())]");
  expect(range).toEqual([expect.closeTo(12.8, 1), expect.closeTo(403.4, 1)]);
});

test("thumb-first.tif gives the picture and not its thumbnail", async () => {
  const { path, stderr } = convert("thumb-first.tif", "png");
  const picture = await sharp(given("thumb-first.tif"), { tiff: { subifd: 0 } })
    .png()
    .toBuffer();
  expect([(await sharp(path).metadata()).width, await meanDifference(path, picture), stderr]).toEqual([320, 0, ""]);
});

test("lab.tif and wang.tif look as libvips and GDAL show them, and yuv.tif is mid gray", async () => {
  expect(
    await meanDifference(convert("lab.tif", "png").path, await sharp(given("lab.tif")).png().toBuffer()),
  ).toBeLessThan(1.5);
  const wang = join(temporaryFolder(), "wang.png");
  tool("gdal_translate", "-of", "PNG", given("wang.tif"), wang);
  expect(await meanDifference(convert("wang.tif", "png").path, wang)).toBeLessThan(1.5);
  const grays = await sharp(convert("yuv.tif", "png").path).raw().toBuffer();
  expect([Math.min(...grays), Math.max(...grays)]).toEqual([expect.closeTo(128, -0.7), expect.closeTo(128, -0.7)]);
});

test.each(["zstd.tif", "lerc.tif"])("%s has the values that GDAL reads", (name) => {
  const plain = join(temporaryFolder(), "plain.tif");
  tool("gdal_translate", given(name), plain);
  expect(tifffile(convert(name, "tif").path, "a.ravel()[::7].tolist()")).toEqual(
    tifffile(plain, "a.ravel()[::7].tolist()"),
  );
});

test("gamma1.png looks the same in Chromium as PNG and as JPEG", async () => {
  const outputs = ["png", "jpg"].map((extension) => convert("gamma1.png", extension).path);
  const [[original], ...written] = await inChromium([given("gamma1.png"), ...outputs]);
  for (const [{ pixels }] of written)
    expect(
      pixels.reduce((sum, value, at) => sum + Math.abs(value - original.pixels[at]), 0) / pixels.length,
    ).toBeLessThan(1.5);
});

test("anim.png keeps three frames of 200 ms as PNG, and warns as JPEG", async () => {
  const [original, written] = await inChromium([given("anim.png"), convert("anim.png", "png").path]);
  expect([written, written.map(({ delay }) => delay)]).toEqual([original, [200, 200, 200]]);
  expect(convert("anim.png", "jpg").stderr).toContain("2 of the 3 frames are left out");
});

test("anim.png keeps three frames of 200 ms as WebP", async () => {
  const [original, written] = await inChromium([
    given("anim.png"),
    convert("anim.png", "webp", "--set lossless=true").path,
  ]);
  expect([written, written.map(({ delay }) => delay)]).toEqual([original, [200, 200, 200]]);
});

test("anim.png keeps three frames of 200 ms as GIF", async () => {
  const [original, written] = await inChromium([given("anim.png"), convert("anim.png", "gif").path]);
  expect([written, written.map(({ delay }) => delay)]).toEqual([original, [200, 200, 200]]);
});

test("exif.jpg, cropped, has true sizes and no thumbnail", () => {
  const thumbnail = execFileSync("exiftool", ["-b", "-ThumbnailImage", given("exif.jpg")]);
  const { path } = convert("exif.jpg", "jpg", "--crop 0,0,50,40 --keep-exif");
  expect(exiftool(path)).toMatchObject({ "EXIF:ExifImageWidth": 50, "EXIF:ExifImageHeight": 40 });
  expect([thumbnail.length > 500, readFileSync(path).includes(thumbnail.subarray(-200))]).toEqual([true, false]);
});

test.each(["jpg", "png", "tif", "webp"])("credit.jpg keeps its rights as %s, and only on request", (extension) => {
  const [original, kept] = [given("credit.jpg"), convert("credit.jpg", extension, "--keep-metadata").path].map(
    exiftool,
  );
  const tags = ["XMP:Rights", ...(["jpg", "tif"].includes(extension) ? ["IPTC:CopyrightNotice"] : [])];
  expect(tags.map((tag) => kept[tag])).toEqual(tags.map((tag) => original[tag] ?? "missing from the original"));
  expect(exiftool(convert("credit.jpg", extension).path)).not.toHaveProperty(["XMP:Rights"]);
});
