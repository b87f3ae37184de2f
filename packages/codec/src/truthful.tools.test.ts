import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rgb8 } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../test/folders.js";
import { truthfulMetadata } from "./index.js";

const exiftool = (...args) => execFileSync("exiftool", args, { encoding: "utf8", stdio: "pipe" });
const header = (metadata) => ({ width: 70_000, height: 5, pixelFormat: rgb8, metadata });

test.each(["II", "MM"])("exiftool finds EXIF in byte order %s true of the new picture", async (order) => {
  const [path, thumbnail] = ["data.exif", "thumbnail.jpg"].map((name) => join(temporaryFolder(), name));
  await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } }).toFile(thumbnail);
  const tags = `ExifByteOrder=${order} Artist=Me ExifImageWidth=640 ExifImageHeight=480 XResolution=72 YResolution=72
    ResolutionUnit=3 Orientation=6 ColorSpace=65535 InteropIndex=R03 GPSLatitude=12`.split(/\s+/);
  exiftool("-n", ...tags.map((tag) => `-${tag}`), `-ThumbnailImage<=${thumbnail}`, path);
  const original = readFileSync(path);
  const exif = Buffer.from(original);
  function seen(metadata) {
    writeFileSync(path, truthfulMetadata({ exif }, header(metadata)).exif);
    return JSON.parse(exiftool("-j", "-n", path))[0];
  }
  const found = seen({ density: { x: 300, y: 150.5 }, color: { srgbIntent: 0 } });
  expect(found).toMatchObject({
    Artist: "Me",
    GPSLatitude: 12,
    ExifImageWidth: 70_000,
    ExifImageHeight: 5,
    XResolution: 300,
    YResolution: 150.5,
    ResolutionUnit: 2,
    Orientation: 1,
    ColorSpace: 1,
    InteropIndex: "R98",
  });
  expect(Object.keys(found).filter((name) => /Thumbnail|Warning/.test(name))).toEqual([]);
  expect(readFileSync(path).length).toBeLessThanOrEqual(original.length - readFileSync(thumbnail).length);
  // With nothing said of the colours, the camera's mark for Adobe RGB is all that there is to go by.
  expect(seen({})).toMatchObject({ ColorSpace: 65535, InteropIndex: "R03" });
  expect(exif).toEqual(original);
});
