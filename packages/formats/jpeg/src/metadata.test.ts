import { createHash } from "node:crypto";
import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { packet, picture, readReporting, withSegments } from "../test/pictures.js";
import { jpeg } from "./index.js";
import { md5 } from "./md5.js";
import { APP1, APP13, COM, segmentBytes, uint32Bytes } from "./segments.js";

const { view } = picture(32, 16);
const plain = await encodeView(view, jpeg);
const segment = (marker, ...parts) => segmentBytes(marker, ...parts.map((part) => Buffer.from(part, "latin1")));
const xmpSegment = (xmp) => segment(APP1, "http://ns.adobe.com/xap/1.0/\0", xmp);
const metadataOf = async (file) => (await readImageInfo(file, jpeg, { strict: true })).metadata;
const written = (metadata, options?) =>
  encodeView(view.withMetadata(metadata), jpeg, { keepMetadata: true, ...options });

test.each([0, 55, 56, 64, 100_001])("MD5 of %i bytes is Node's", (length) => {
  const bytes = Uint8Array.from({ length }, (_, at) => at * at + 200);
  expect(md5(bytes)).toBe(createHash("md5").update(bytes).digest("hex").toUpperCase());
});

test("XMP, IPTC and comments are written only on request, and sharp finds them", async () => {
  const metadata = {
    xmp: packet('dc:format="é"'),
    iptc: Uint8Array.of(0x1c, 2, 116, 0, 2, 77, 101),
    text: ["naïve ✓", "two\nlines"].map((text) => ({ keyword: "Comment", text })),
  };
  const file = await written(metadata);
  expect(await metadataOf(file)).toEqual(metadata);
  const { xmp, iptc } = await sharp(file).metadata();
  expect([xmp.equals(metadata.xmp), iptc.includes(Buffer.from(metadata.iptc))]).toEqual([true, true]);
  expect(await written(metadata, { keepMetadata: false })).toEqual(plain);
});

test("XMP, IPTC and comments that are longer than a segment come back whole", async () => {
  const [xmp, iptc] = [packet(`dc:format="${"é".repeat(90_000)}"`), new Uint8Array(150_001).map((_, at) => at % 251)];
  const text = "✓a".repeat(40_000);
  const found = await metadataOf(await written({ xmp, iptc, text: [{ keyword: "comment", text }] }));
  expect([Buffer.compare(found.xmp, xmp), Buffer.compare(found.iptc, iptc)]).toEqual([0, 0]);
  expect(found.text.map((entry) => entry.text).join("")).toBe(text);
});

test("a packet that is only too long for its padding stays in one segment", async () => {
  const xml = Buffer.from(packet('dc:format="a"')).toString();
  const xmp = Buffer.from(
    `<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>${xml}${" ".repeat(70_000)}<?xpacket end="w"?>`,
  );
  expect((await sharp(await written({ xmp })).metadata()).xmp.toString()).toBe(xml);
});

test("Extended XMP joins the standard packet in any order, and is reported if a part is missing", async () => {
  const digest = "0123456789ABCDEF".repeat(2);
  const extended = '<rdf:RDF xmlns:rdf="r" xmlns:far="f"><rdf:Description far:away="1"/></rdf:RDF>';
  const part = (from, to?) =>
    segment(
      APP1,
      `http://ns.adobe.com/xmp/extension/\0${digest}`,
      uint32Bytes(extended.length),
      uint32Bytes(from),
      extended.slice(from, to),
    );
  const standard = `<rdf:RDF xmlns:rdf="r"><rdf:Description a:b="c" xmpNote:HasExtendedXMP="${digest}"/></rdf:RDF>`;
  const { xmp } = await metadataOf(withSegments(plain, xmpSegment(standard), part(30), part(0, 30)));
  expect(Buffer.from(xmp).toString()).toBe(
    '<rdf:RDF xmlns:rdf="r" xmlns:far="f"><rdf:Description a:b="c"/><rdf:Description far:away="1"/></rdf:RDF>',
  );
  const { image, omitted } = await readReporting(withSegments(plain, xmpSegment(standard), part(0, 30)), jpeg);
  expect([Buffer.from(image.metadata.xmp).toString(), omitted]).toEqual([standard, ["metadata"]]);
});

test("an orientation in XMP counts before shrink-on-load, unless EXIF has one", async () => {
  const xmp = xmpSegment(packet('tiff:Orientation="6"'));
  const small = await readImage(withSegments(plain, xmp), jpeg, { atLeast: { width: 8 } });
  expect([small.width, small.height]).toEqual([8, 16]);
  const upright = await sharp(plain).withMetadata({ orientation: 1 }).toBuffer();
  expect((await readImage(withSegments(upright, xmp), jpeg)).width).toBe(32);
});

test("XMP over the limit is skipped, and still turns the picture", async () => {
  const file = withSegments(plain, xmpSegment(packet('tiff:Orientation="6"')));
  const { image, omitted } = await readReporting(file, jpeg, { strict: true, limits: { maxMetadata: 100 } });
  expect([image.width, image.metadata.xmp, omitted]).toEqual([16, undefined, ["metadata"]]);
});

test("IPTC is found after a named resource of odd size, and reported if it is cut short", async () => {
  const resources = "Photoshop 3.0\x008BIM\x07\xd0\x02ab\0\0\0\0\x01x\x008BIM\x04\x04\0\0\0\0\0\x03abc";
  const whole = await readReporting(withSegments(plain, segment(APP13, resources)), jpeg);
  expect([whole.image.metadata.iptc, whole.omitted]).toEqual([Uint8Array.of(97, 98, 99), ["companion"]]);
  const cut = await readReporting(withSegments(plain, segment(APP13, resources.slice(0, -1))), jpeg);
  expect([cut.image.metadata.iptc, cut.omitted]).toEqual([undefined, ["metadata", "companion"]]);
});

test("a Latin-1 comment is text, and a binary one is not", async () => {
  const file = withSegments(plain, segment(COM, "caf\xe9\0"), segment(COM, "\x01\0\x02"));
  const { image, omitted } = await readReporting(file, jpeg);
  expect([image.metadata.text, omitted]).toEqual([[{ keyword: "Comment", text: "café" }], ["companion"]]);
});

test.each([
  [{ text: [{ keyword: "Author", text: "Ann" }] }, '"Author"'],
  [{ resolution: { x: 2, y: 2, unit: "micron" } }, "micron"],
])("what JPEG cannot hold of %j is a warning", async (metadata, word) => {
  const warnings = [];
  const file = await written(metadata, { onWarning: (message) => warnings.push(message) });
  expect([warnings, await metadataOf(file)]).toEqual([[expect.stringContaining(word)], {}]);
});

test("a density with no unit is a resolution", async () => {
  const file = await written({ resolution: { x: 2, y: 3 } });
  expect([...file.subarray(13, 18)]).toEqual([0, 0, 2, 0, 3]);
  expect(await metadataOf(file)).toEqual({ resolution: { x: 2, y: 3 } });
  const { resolution } = await metadataOf(await written({ resolution: { x: 0.25, y: 0.1 } }));
  expect(resolution.x / resolution.y).toBeCloseTo(2.5, 4);
});
