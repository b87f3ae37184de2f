import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { latin1Bytes, latin1Text } from "@gil-ts/codec";
import { createBand, equalPixels, rgb8, rgba16 } from "@gil-ts/core";
import { readImageInfo, writeView } from "@gil-ts/io";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { noise, picture } from "../../../../test/pictures.js";
import { FILTERS, indexedNoise, TEXT } from "../test/cases.js";
import { pixelFormats } from "./color-type.js";
import { png } from "./index.js";

/** pngcheck accepts the file, and ImageMagick sees its pixels. Gives pngcheck's report. */
async function expectAccepted(image, settings) {
  const path = join(temporaryFolder(), "image.png");
  await writeView(path, image, png, settings);
  const report = execFileSync("pngcheck", ["-v", path], { encoding: "latin1" });
  const seen = createBand(rgba16, image.width, image.height);
  const output = ["-set", "colorspace", "sRGB", "-depth", "16", "-endian", "LSB", "rgba:-"];
  seen.bytes.set(execFileSync("convert", ["-regard-warnings", path, ...output], { maxBuffer: Infinity }));
  expect(equalPixels(seen, image.colorConverted(rgba16)), JSON.stringify(settings)).toBe(true);
  return report;
}

test.each(pixelFormats)("$name, with every filter, interlaced or not", async (pixelFormat) => {
  for (const filter of FILTERS) {
    for (const interlace of [false, true]) await expectAccepted(noise(pixelFormat, 21, 11), { filter, interlace });
  }
});

test.each([2, 4, 16, 256])("a palette of %d", async (count) => {
  expect(await expectAccepted(indexedNoise(count), {})).toContain("tRNS");
});

test.each([0, 1, 9])("many bands at level %d", async (compressionLevel) => {
  await expectAccepted(picture(rgb8, 801, 603), { compressionLevel });
});

test("text and gamma", async () => {
  const report = await expectAccepted(noise(rgb8, 2, 2), { text: TEXT, gamma: 0.45455 });
  expect(report).toMatch(/gAMA.*0\.45455/);
  expect(report.match(/keyword: \w+/g).slice(0, 3)).toEqual(["keyword: Title", "keyword: Title", "keyword: Comment"]);
});

test("ExifTool finds XMP, IPTC, text and the colour chunks", async () => {
  const path = join(temporaryFolder(), "image.png");
  const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" dc:source="藤"/></rdf:RDF></x:xmpmeta>`;
  const metadata = {
    xmp: new TextEncoder().encode(xmp),
    iptc: latin1Bytes("\x1c\x02\x74\0\x02Me"),
    text: [{ keyword: "Author", text: "Somebody" }],
    color: { cicp: { primaries: 12, transfer: 13, matrix: 0, fullRange: true } },
  };
  await writeView(path, noise(rgb8, 2, 2).withMetadata(metadata), png, { keepMetadata: true });
  expect(JSON.parse(execFileSync("exiftool", ["-json", "-n", "-G", path], { encoding: "utf8" }))[0]).toMatchObject({
    "XMP:Source": "藤",
    "IPTC:CopyrightNotice": "Me",
    "PNG:Author": "Somebody",
    "PNG:ColorPrimaries": 12,
  });
});

test("IPTC that ExifTool writes is read", async () => {
  const path = join(temporaryFolder(), "image.png");
  await writeView(path, noise(rgb8, 2, 2), png);
  execFileSync("exiftool", ["-q", "-IPTC:CopyrightNotice=Me", path]);
  const { iptc } = (await readImageInfo(path, png, { lateMetadata: true })).metadata;
  expect(latin1Text(iptc)).toMatch(/^.{2}t\0.Me/s);
});
