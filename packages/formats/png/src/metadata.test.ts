import { concatBytes, latin1Bytes, latin1Text, orientedExif } from "@gil-ts/codec";
import { gray8 } from "@gil-ts/core";
import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { chunk, fileOf, GRAYS, pixelsOf, ROWS, readWarned } from "../test/files.js";
import { chunkBytes, uint32Bytes } from "./chunks.js";
import { png as ours } from "./index.js";
import { png as pngjs } from "./pngjs/index.js";

const numbers = (type, ...values) => chunkBytes(type, ...values.map(uint32Bytes));
const text = (keyword, body) => chunkBytes("tEXt", latin1Bytes(`${keyword}\0${body}`));
const raw = (kind, bytes) =>
  text(`Raw profile type ${kind}`, `\n${kind}\n      ${bytes.length}\n${Buffer.from(bytes).toString("hex")}\n`);
const xy = (x, y) => ({ x, y });
const chromaticities = { white: xy(0.3127, 0.329), red: xy(0.64, 0.33), green: xy(0.21, 0.71), blue: xy(0.15, 0.06) };
const cicp = { primaries: 9, transfer: 16, matrix: 0, fullRange: true };
const IPTC = latin1Bytes("\x1c\x02\x74\0\x02Me");

describe.each([ours, pngjs])("$backend", (png) => {
  const metadataOf = async (...chunks) =>
    (await readImage(fileOf({}, ...chunks, ROWS), png, { strict: true, orient: false })).metadata;
  const written = (metadata, options = {}) => encodeView(noise(gray8, 2, 2).withMetadata(metadata), png, options);
  const rewritten = async (metadata, options = {}) => (await readImage(await written(metadata, options), png)).metadata;

  test("colour chunks are read, and malformed ones are passed over", async () => {
    const cHRM = numbers("cHRM", 31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000);
    expect(await metadataOf(chunk("cICP", 9, 16, 0, 1), chunk("sRGB", 1), numbers("gAMA", 50000), cHRM)).toEqual({
      color: { cicp, srgbIntent: 1, gamma: 0.5, chromaticities },
    });
    const malformed = [chunk("cICP", 9, 16, 9, 1), chunk("sRGB", 4), numbers("gAMA", 0), numbers("cHRM", 1)];
    expect(await metadataOf(...malformed)).toEqual({});
  });

  test.each([
    [
      { gamma: 1, chromaticities },
      { gamma: 1, chromaticities },
    ],
    [
      { srgbIntent: 2, gamma: 1, chromaticities },
      { srgbIntent: 2, gamma: 0.45455 },
    ],
    [{ cicp, srgbIntent: 0, gamma: 1 }, { cicp }],
    [{ cicp: { ...cicp, matrix: 9, fullRange: false } }, { cicp }],
  ])("case %#: colour chunks that are written agree", async (color, expected) => {
    expect(await rewritten({ color })).toEqual({ color: expected });
  });

  test("a profile displaces sRGB and gAMA", async () => {
    const file = await written({ icc: Uint8Array.of(1), color: { srgbIntent: 0, gamma: 1 } });
    expect(latin1Text(file).match(/iCCP|sRGB|gAMA/g)).toEqual(["iCCP"]);
  });

  test("a pHYs chunk with no unit is the shape of a pixel", async () => {
    expect(await metadataOf(chunk("pHYs", 0, 0, 0, 2, 0, 0, 0, 1, 0))).toEqual({ resolution: xy(2, 1) });
    expect(await metadataOf(chunk("pHYs", 0, 0, 0, 2, 0, 0, 0, 2, 0))).toEqual({});
    expect(await rewritten({ resolution: xy(2, 1) })).toEqual({ resolution: xy(2, 1) });
    expect(await rewritten({ resolution: xy(0.5, 0.125) })).toEqual({ resolution: xy(1_000_000, 250_000) });
  });

  test("text, XMP and IPTC are written only under keepMetadata", async () => {
    const xmp = new TextEncoder().encode("<x>藤</x>");
    const metadata = { text: [{ keyword: "Title", text: "藤", language: "ja" }], xmp, iptc: IPTC };
    expect(await rewritten(metadata)).toEqual({});
    expect(await rewritten(metadata, { keepMetadata: true })).toEqual(metadata);
  });

  test("text that PNG cannot hold is left out with a warning", async () => {
    const warnings = [];
    const options = { keepMetadata: true, onWarning: (message) => warnings.push(message) };
    expect(await rewritten({ text: [{ keyword: "藤", text: "" }] }, options)).toEqual({});
    expect(warnings).toEqual([expect.stringContaining("藤")]);
  });

  test("ImageMagick's raw profiles are decoded, and are not text", async () => {
    const exif = orientedExif({ orientation: 3 });
    const resource = concatBytes([
      latin1Bytes("8BIM\x04\x04\x02ab\0"),
      uint32Bytes(IPTC.length),
      IPTC,
      Uint8Array.of(0),
    ]);
    const chunks = [raw("APP1", concatBytes([latin1Bytes("Exif\0\0"), exif])), raw("iptc", resource), raw("icm", IPTC)];
    expect(await metadataOf(...chunks)).toEqual({ exif, orientation: 3, iptc: IPTC });
  });

  test("an orientation in XMP counts unless EXIF states one", async () => {
    const xmp = text("XML:com.adobe.xmp", '<rdf:Description tiff:Orientation="3"/>');
    expect(pixelsOf(await readImage(fileOf({}, xmp, ROWS), png))).toEqual(GRAYS.toReversed());
    const upright = chunkBytes("eXIf", orientedExif({ exif: orientedExif({ orientation: 6 }) }));
    expect(pixelsOf(await readImage(fileOf({}, xmp, upright, ROWS), png))).toEqual(GRAYS);
  });

  test("text after the pixels is an omission, but no warning", async () => {
    const file = fileOf({}, ROWS, text("date:create", "today"));
    expect((await readWarned(file, png)).warnings).toEqual([]);
    const kinds = [];
    await readImage(file, png, { onOmit: (_, kind) => kinds.push(kind) });
    expect(kinds).toEqual(["companion"]);
  });
});

test("the settings win over the metadata", async () => {
  const [old, kept, stated] = [
    ["Title", "old"],
    ["Author", "me"],
    ["Title", "new"],
  ].map(([keyword, text]) => ({ keyword, text }));
  const view = noise(gray8, 2, 2).withMetadata({ color: { cicp, srgbIntent: 0 }, text: [old, kept] });
  const file = await encodeView(view, ours, { gamma: 0.5, text: [stated], keepMetadata: true });
  expect((await readImageInfo(file, ours)).metadata).toEqual({ color: { gamma: 0.5 }, text: [kept, stated] });
});
