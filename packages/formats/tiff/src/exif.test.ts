import { readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { DATA, tiny } from "../test/files.js";
import { tiff } from "./read.js";

/** The fields of a little-endian directory as text, with those of linked directories nested. */
function fieldsOf(exif, start = exif.readUInt32LE(4)) {
  const fields = {};
  for (let index = 0; index < exif.readUInt16LE(start); index++) {
    const at = start + 2 + 12 * index;
    const [tag, count, offset] = [exif.readUInt16LE(at), exif.readUInt32LE(at + 4), exif.readUInt32LE(at + 8)];
    const from = count > 4 ? offset : at + 8;
    fields[tag] = [34665, 34853].includes(tag)
      ? fieldsOf(exif, offset)
      : exif.toString("latin1", from, from + count - 1);
  }
  return fields;
}

test("EXIF holds the descriptive fields and the linked directories, and nothing about the pixels", async () => {
  // libexif writes the directories, and the fields of a one-pixel page are then added to its first.
  const jpeg = await sharp({ create: { width: 1, height: 1, channels: 3, background: "red" } })
    .withExif({
      IFD0: { Make: "A maker", Artist: "Me" },
      IFD2: { DateTimeOriginal: "2020:01:02 03:04:05" },
      IFD3: { GPSLatitudeRef: "N" },
    })
    .jpeg()
    .toBuffer();
  const theirs = (await sharp(jpeg).metadata()).exif.subarray(6);
  const count = theirs.readUInt16LE(8);
  const page = tiny([5, 6], {}).subarray(DATA + 2, -4);
  const file = Buffer.concat([theirs, page, theirs.subarray(10, 10 + 12 * count), Buffer.alloc(4)]);
  file.writeUInt32LE(theirs.length, 4);
  file.writeUInt16LE(page.readUInt16LE(0) + count, theirs.length);

  const { metadata } = await readImageInfo(file, tiff);
  expect(fieldsOf(Buffer.from(metadata.exif))).toEqual({
    271: "A maker",
    315: "Me",
    34665: expect.objectContaining({ 36867: "2020:01:02 03:04:05" }),
    34853: expect.objectContaining({ 1: "N" }),
  });
  await expect(readImageInfo(file, tiff, { limits: { maxMetadata: 20 } })).rejects.toMatchObject({ code: "LIMIT" });
});
