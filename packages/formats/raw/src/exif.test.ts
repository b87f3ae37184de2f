import { readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { dng, imageTags, text, tiffFile } from "../test/dng.js";
import { readExif } from "./exif.js";
import { raw } from "./index.js";

const context = { limits: { maxMetadata: 1000 } };
const textOf = ({ exif }) => Buffer.from(exif).toString("latin1");

test("a developed picture has the camera's EXIF, without its pixels or its orientation", async () => {
  const { metadata } = await readImageInfo(dng({ orientation: 6 }), raw, { orient: false });
  expect(Object.keys(metadata)).toEqual(["exif"]);
  // A header, a directory of Make and Model, and their values.
  expect(textOf(metadata).slice(8 + 2 + 2 * 12 + 4)).toBe("Acme\0\0Pinhole\0");
});

test("EXIF over the limit is reported, and the picture still opens", async () => {
  const omitted = [];
  const options = { limits: { maxMetadata: 10 }, onOmit: (_, kind) => omitted.push(kind) };
  expect([(await readImageInfo(dng(), raw, options)).metadata, omitted]).toEqual([{}, ["metadata"]]);
});

test("ORF has its own magic number, and RAF has its EXIF in its preview", () => {
  const file = tiffFile({ tags: { ...imageTags(1, 1), 271: text("A maker") } }, { little: false });
  const raf = Buffer.concat([
    Buffer.from("FUJIFILM".padEnd(84)),
    Buffer.of(0, 0, 0, 88),
    Buffer.from("......Exif\0\0"),
    file,
  ]);
  const orf = Buffer.concat([Buffer.from("MMOR"), file.subarray(4)]);
  for (const each of [raf, orf]) expect(textOf(readExif(each, context))).toContain("A maker");
});
