import { latin1Bytes } from "@gil-ts/codec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BYTE, dng, imageTags, LONG, SHORT, text, tiffFile } from "../test/dng.js";
import { raw } from "./index.js";

const full = imageTags(6000, 4000);
const thumbnail = imageTags(160, 120, { reduced: true });
const mosaic = { tags: imageTags(6000, 4000, { samples: 1, photometric: 32803 }) };
const DNG_VERSION = { 50706: [BYTE, 1, 4, 0, 0] };
const make = (name) => ({ 271: text(name) });

/** The verdicts in both byte orders. With `far`, child directories lie beyond the bytes that detection sees. */
const verdicts = (directory, far = false) =>
  [true, false].map((little) => raw.detect(tiffFile(directory, { little, gap: far ? 8192 : 0 }).subarray(0, 4096)));

test.each([
  ["CR2", "II*\0\x10\0\0\0CR\x02\0"],
  ["CR3", "\0\0\0\x18ftypcrx \0\0\0\x01"],
  ["CRW", "II\x1a\0\0\0HEAPCCDR"],
  ["IIQ", "II*\0\0\0\0\x02IIIICwaR"],
  ["MRW", "\0MRM\0\x01"],
  ["ORF", "IIRO\x08\0\0\0"],
  ["big-endian ORF", "MMOR\0\0\0\x08"],
  ["RAF", "FUJIFILMCCD-RAW 0201"],
  ["RW2", "IIU\0\x18\0\0\0"],
])("%s is known by its signature", (_, start) => {
  expect(raw.detect(latin1Bytes(start))).toBe(true);
});

test.each([
  ["DNG", { tags: { ...thumbnail, ...DNG_VERSION }, children: [mosaic] }],
  ["NEF", { tags: { ...thumbnail, ...make("NIKON CORPORATION") }, children: [{ tags: thumbnail }, mosaic] }],
  ["ARW", { tags: { 254: [LONG, 1], 259: [SHORT, 6], ...make("SONY") }, children: [mosaic] }],
  ["SRW", { tags: make("SAMSUNG"), children: [{ tags: thumbnail }, mosaic] }],
  ["PEF", { tags: { ...mosaic.tags, ...make("PENTAX") } }],
  ["3FR", { tags: { ...thumbnail, ...make("Hasselblad") }, children: [mosaic] }],
])("%s is known by its directories, near or far", (_, directory) => {
  expect([...verdicts(directory), ...verdicts(directory, true)]).toEqual([true, true, true, true]);
});

test.each([
  ["from a camera", { tags: { ...full, ...make("NIKON CORPORATION"), 37398: [BYTE, 1, 0, 0, 0] } }],
  ["from a scanner, with a thumbnail", { tags: { ...full, ...make("Nikon") }, children: [{ tags: thumbnail }] }],
  ["that starts with a thumbnail", { tags: { ...thumbnail, ...make("Kodak") }, children: [{ tags: full }] }],
  ["with tags copied from a DNG", { tags: { ...full, ...make("SONY"), ...DNG_VERSION } }],
])("a TIFF %s is left alone", (_, directory) => {
  expect(verdicts(directory)).toEqual([false, false]);
});

test.each([
  ["a TIFF whose first pixels are the gray that spells I", "II*\0\0\0\x01\0IIIIIIIIIIII"],
  ["HEIC", "\0\0\0\x18ftypheic"],
  ["nothing", ""],
])("%s is left alone", (_, start) => {
  expect(raw.detect(latin1Bytes(start))).toBe(false);
});

test("a damaged or short header gives an answer, not an error", () => {
  const file = dng({ preview: { tags: thumbnail } });
  const changes = fc.array(fc.tuple(fc.integer({ min: 4, max: 500 }), fc.nat(255)), { maxLength: 40 });
  fc.assert(
    fc.property(changes, fc.nat(600), (pairs, length) => {
      const bytes = Uint8Array.from(file.subarray(0, length));
      for (const [at, value] of pairs) bytes[at] = value;
      return typeof raw.detect(bytes) === "boolean";
    }),
    { numRuns: 1000 },
  );
});
