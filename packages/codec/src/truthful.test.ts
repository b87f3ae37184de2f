import { rgb8 } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { bytesOf, childIfd, directoryBytes, fileHeader, linkedIfd, numberOf } from "./ifd/index.js";
import { truthfulMetadata } from "./index.js";

const header = (metadata = {}) => ({ width: 30, height: 20, pixelFormat: rgb8, metadata });
const variant = { bigTiff: false, littleEndian: true };
const red = () => sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } });
const opaque = (tag, bytes) => ({ tag, type: 7, count: bytes.length, bytes });
const long = (tag, value) => ({ tag, positions: [value] });

/** EXIF with `data` at offset 8, then a thumbnail's directory, and then the first directory. */
function exifOf(data, thumbnail, fields) {
  const second = directoryBytes(thumbnail, 8 + data.length, variant);
  const start = 8 + data.length + second.length;
  return Buffer.concat([
    fileHeader(start, variant),
    data,
    second,
    directoryBytes(fields, start, variant, 8 + data.length),
  ]);
}
const truthful = (exif, metadata) => Buffer.from(truthfulMetadata({ exif }, header(metadata)).exif);

test("previews are erased where they stand, so that a maker note keeps its offsets", async () => {
  const jpeg = await red().jpeg().toBuffer();
  const note = opaque(37500, Buffer.concat([Buffer.from("before"), jpeg, Buffer.from("after")]));
  const exif = exifOf(jpeg, [long(513, 8), long(514, jpeg.length)], [{ tag: 34665, fields: [note] }]);
  const kept = truthful(exif);
  const at = exif.indexOf("before");
  expect(kept.subarray(8, 8 + jpeg.length)).toEqual(Buffer.alloc(jpeg.length));
  expect(kept.toString("latin1", at, at + note.count)).toBe(`before${"\0".repeat(jpeg.length)}after`);
  expect(childIfd(linkedIfd(kept), 34665).entries.get(37500).position).toBe(at);
  expect(linkedIfd(kept, linkedIfd(kept).end)).toBeUndefined();
});

test("an uncompressed thumbnail is erased, and a stale offset erases no field", () => {
  const artist = [opaque(315, Buffer.from("A painter"))];
  expect(truthful(exifOf(Buffer.from("pixels"), [long(273, 8), long(279, 6)], artist)).includes("pixels")).toBe(false);
  const kept = truthful(exifOf(Buffer.from("pixels"), [long(513, 8), long(514, 500)], artist));
  expect(Buffer.from(bytesOf(linkedIfd(kept), 315)).toString()).toBe("A painter");
});

test.each([
  ["srgb", 65535, 1],
  ["p3", 1, 65535],
])("with the profile %s, the colour space %i becomes %i", async (profile, before, after) => {
  const { icc } = await sharp(await red().withIccProfile(profile).jpeg().toBuffer()).metadata();
  const exif = exifOf(Buffer.alloc(0), [], [{ tag: 34665, fields: [long(40961, before)] }]);
  expect(numberOf(childIfd(linkedIfd(truthful(exif, { icc })), 34665), 40961)).toBe(after);
});

const truthfulXmp = (text) => Buffer.from(truthfulMetadata({ xmp: Buffer.from(text) }, header()).xmp).toString();

test.each([
  [`<d tiff:Orientation="6" exif:PixelXDimension='640'/>`, `<d tiff:Orientation="1" exif:PixelXDimension='30'/>`],
  ["<tiff:ImageLength>480</tiff:ImageLength>", "<tiff:ImageLength>20</tiff:ImageLength>"],
  ['<d exif:FNumber="28/10">© Ås</d>', '<d exif:FNumber="28/10">© Ås</d>'],
  ["<d><xmp:Thumbnails><rdf:Alt><i/>/9j/</rdf:Alt></xmp:Thumbnails><e/></d>", "<d><e/></d>"],
  ['<d xmlns:hdrgm="u" hdrgm:Version="1.0" GCamera:MotionPhoto="1" a="b"/>', '<d xmlns:hdrgm="u" a="b"/>'],
  ['<Container:Directory><Container:Item Item:Mime="video/mp4"/></Container:Directory><e/>', "<e/>"],
  ['<GImage:Data rdf:resource="a/b"/><e/>', "<e/>"],
])("XMP %s becomes %s", (before, after) => expect(truthfulXmp(before)).toBe(after));

test.each(["<xmp:Thumbnails>", "<xmp:Thumbnails ", " hdrgm:a ", " tiff:a "])(
  "a megabyte of %j does not hang",
  (part) => {
    expect(truthfulXmp(`<e/>${part.repeat(2 ** 20 / part.length)}`).slice(0, 4)).toBe("<e/>");
  },
);
