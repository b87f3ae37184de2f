// Every real file through the example server, against references that none of our code has decoded.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { pressProfile } from "../../../packages/algorithms/icc/src/press-profile.js";
import { temporaryFolder } from "../../../test/folders.js";
import { CORPUS, EVERYDAY } from "../../../test/shared.js";
import { startUploadServer } from "../test/upload-server.js";

const post = await startUploadServer();
const entries = JSON.parse(readFileSync(join(CORPUS, "manifest.json"), "utf8")).filter(({ page }) => !page);
const filesIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith(".md") ? [] : join(folder, name)));

const CODES = ["UNKNOWN_FORMAT", "CORRUPT", "TRUNCATED", "UNSUPPORTED", "LIMIT"];

/** What a browser makes of a value under a PNG's gamma. It takes one near 1/2.2 for sRGB. */
function curveOf(file) {
  const at = file.indexOf("gAMA");
  const gamma = file.includes("PNG") && at > 0 && !file.includes("sRGB") ? file.readUInt32BE(at + 4) / 1e5 : 1 / 2.2;
  const encoded = (light) => (light < 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
  return Math.abs(2.2 * gamma - 1) < 0.05 ? (value) => value : (value) => encoded(value ** (1 / gamma));
}

/** Inks with no profile are taken to be a press's, whose profile ImageMagick attaches and sharp applies. */
function printed(pam) {
  const profile = join(temporaryFolder(), "press.icc");
  writeFileSync(profile, pressProfile());
  const tiff = execFileSync("convert", ["pam:-", "-profile", profile, "tiff:-"], { input: pam, maxBuffer: 2 ** 28 });
  return sharp(tiff).flatten({ background: "white" });
}

/** A reference PAM as RGB on white. */
function onWhite(path, premultiplied, curve) {
  const pam = gunzipSync(readFileSync(join(CORPUS, path)));
  const start = pam.indexOf("ENDHDR\n") + 7;
  const field = (name) => new RegExp(`${name} (\\w+)`).exec(pam.toString("latin1", 0, start))[1];
  const [width, height, depth, max] = ["WIDTH", "HEIGHT", "DEPTH", "MAXVAL"].map((name) => Number(field(name)));
  const sample = (at) => (max > 255 ? pam.readUInt16BE(start + 2 * at) : pam[start + at]) / max;
  const type = field("TUPLTYPE");
  if (type.startsWith("CMYK")) return printed(pam);
  const colorOf = (at, color) => curve(sample(type.startsWith("GRAY") ? at : at + color));
  const data = Uint8ClampedArray.from({ length: 3 * width * height }, (_, index) => {
    const at = depth * Math.floor(index / 3);
    const alpha = type.endsWith("ALPHA") ? sample(at + depth - 1) : 1;
    return 255 * (colorOf(at, index % 3) * (premultiplied ? 1 : alpha) + 1 - alpha);
  });
  return sharp(data, { raw: { width, height, channels: 3 } });
}

const bySharp = (path) => sharp(path, { failOn: "none" }).autoOrient().flatten({ background: "white" });

/** sharp reads no BMP. This file's profile swaps red and green, and the suite shows it as its plain picture. */
const LOOKS_LIKE = { "bmp/bmpsuite-q/rgb24prof2.bmp": "bmp/bmpsuite-g/rgb24.bmp" };

async function referenceOf({ file, expected, expectedThumbnail, orientation = 1, traits = [] }) {
  if (LOOKS_LIKE[file]) return referenceOf(entries.find((entry) => entry.file === LOOKS_LIKE[file]));
  const path = join(CORPUS, file);
  // The corpus's references leave profiles out, so sharp applies them where it can read the file.
  const profiled = await sharp(path)
    .metadata()
    .then(({ hasProfile }) => hasProfile && !file.startsWith("raw/") && bySharp(path).png().toBuffer())
    .catch(() => false);
  if (profiled) return sharp(profiled);
  const stored = onWhite(expected ?? expectedThumbnail, traits.includes("premultiplied"), curveOf(readFileSync(path)));
  return sharp(await stored.withMetadata({ orientation }).png().toBuffer()).autoOrient();
}

/** Few enough pixels that JPEG's loss averages out, and enough to show a turn, a flip or a wrong colour. */
async function outline(picture) {
  const { data, info } = await picture.toColourspace("srgb").removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const coarse = await sharp(data, { raw: info }).resize(6, 6, { fit: "fill", kernel: "linear" }).raw().toBuffer();
  return { width: info.width, height: info.height, coarse };
}

/** `decoding` is how far the corpus lets right decoders differ, in levels of 255. */
async function expectThumbnail(response, reference, decoding = 0) {
  expect(response.status).toBe(200);
  // JPEG halves the resolution of colour, which is most of a picture of a few pixels, so the reference loses that too.
  const small = await reference
    .resize(200, 200, { fit: "inside", withoutEnlargement: true })
    .jpeg({ quality: 85 })
    .toBuffer();
  const [ours, theirs] = await Promise.all([sharp(await response.arrayBuffer()), sharp(small)].map(outline));
  const scale = Math.max(ours.width, ours.height) / Math.max(theirs.width, theirs.height);
  expect(Math.max(ours.width, ours.height)).toBeLessThanOrEqual(200);
  expect(Math.hypot(ours.width - scale * theirs.width, ours.height - scale * theirs.height)).toBeLessThan(3);
  const error =
    ours.coarse.reduce((sum, value, at) => sum + Math.abs(value - theirs.coarse[at]), 0) / ours.coarse.length;
  expect(error).toBeLessThan(6 + decoding);
}

async function expectRefusal(response, codes = CODES) {
  expect(response.status).toBe(400);
  expect(codes).toContain((await response.json()).code);
}

test.each(entries)("$file", async (entry) => {
  const response = await post(readFileSync(join(CORPUS, entry.file)));
  if (entry.outcome === "reject" || (entry.tier === "extended" && !response.ok)) await expectRefusal(response);
  else
    await expectThumbnail(
      response,
      await referenceOf(entry),
      entry.traits?.includes("replicated-chroma") ? entry.tolerance.mean : 0,
    );
});

const REFUSED = {
  "cut-short.jpg": ["TRUNCATED"],
  "really-a-web-page.jpg": ["UNKNOWN_FORMAT"],
};

/** sharp does not show these as they are meant, or they hold measurements and no picture. The test of the everyday files judges them. */
const JUDGED_ELSEWHERE = "bands5 white32f lab lerc sparse wang yuv zstd gamma1 thumb-first".split(" ");

test.each([...filesIn(EVERYDAY), ...filesIn(join(CORPUS, "photos"))])("%s", async (path) => {
  const name = path.split(/[\\/]/).at(-1);
  const response = await post(readFileSync(path));
  if (REFUSED[name]) await expectRefusal(response, REFUSED[name]);
  else if (JUDGED_ELSEWHERE.includes(name.split(".")[0]))
    expect((await sharp(await response.arrayBuffer()).metadata()).format).toBe("jpeg");
  else await expectThumbnail(response, bySharp(name === "clean.ppm" ? join(EVERYDAY, "clean.png") : path));
});
