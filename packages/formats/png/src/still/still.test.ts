import { latin1Bytes, orientedExif } from "@gil-ts/codec";
import { formatCases, NotChecked } from "@gil-ts/conformance";
import { equalPixels, rgb8 } from "@gil-ts/core";
import { encodeView, readImage } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { noise } from "../../../../../test/pictures.js";
import { animationOf, filtered } from "../../test/animations.js";
import { FILTERS, indexedNoise } from "../../test/cases.js";
import { chunk, fileOf, GRAYS, pixelsOf, ROWS, readWarned } from "../../test/files.js";
import { chunkBytes, uint32Bytes } from "../chunks.js";
import { pixelFormats } from "../color-type.js";
import { png as full } from "../index.js";
import { png as still } from "./index.js";

const PICTURES = [
  ...pixelFormats.map((pixelFormat) => [pixelFormat.name, noise(pixelFormat, 21, 13)]),
  ...[2, 4, 16, 256].map((count) => [`a palette of ${count}`, indexedNoise(count)]),
];

describe("conformance", () => {
  for (const { name, run } of formatCases(still, { reader: full, writer: full })) {
    test(name, async ({ skip }) => {
      try {
        await run();
      } catch (error) {
        if (error instanceof NotChecked) skip(error.message);
        throw error;
      }
    });
  }
});

describe("beside the full tag", () => {
  test.each(PICTURES)("%s is read alike, interlaced or not", async (_, picture) => {
    for (const interlace of [false, true]) {
      const file = await encodeView(picture, full, { interlace });
      expect(equalPixels(await readImage(file, still), await readImage(file, full))).toBe(true);
    }
  });

  test.each(PICTURES)("%s is written to the same bytes", async (_, picture) => {
    for (const settings of [{}, { compressionLevel: 0 }, ...FILTERS.map((filter) => ({ filter }))])
      expect(await encodeView(picture, still, settings)).toEqual(await encodeView(picture, full, settings));
  });

  test.each(["gamma", "text", "interlace"])("the setting %s is refused", async (setting) => {
    const value = { gamma: 1, text: [], interlace: true }[setting];
    await expect(encodeView(noise(rgb8, 2, 2), still, { [setting]: value })).rejects.toThrow(setting);
  });
});

test("a colour key becomes alpha", async () => {
  const image = await readImage(fileOf({}, chunk("tRNS", 0, 2), ROWS), still);
  expect(pixelsOf(image).map(({ alpha }) => alpha)).toEqual([255, 0, 255, 255]);
});

test("the profile, the density and the orientation come back", async () => {
  const metadata = { icc: Uint8Array.of(1, 2, 3), density: { x: 300, y: 150 }, orientation: 6 };
  const file = await encodeView(noise(rgb8, 3, 2).withMetadata(metadata), still);
  expect((await readImage(file, still, { orient: false })).metadata).toMatchObject(metadata);
  expect(await readImage(file, still)).toMatchObject({ width: 2, height: 3 });
});

describe("omissions", () => {
  const numbers = (type, ...values) => chunkBytes(type, ...values.map(uint32Bytes));
  const SRGB_XY = numbers("cHRM", 31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000);
  const P3_XY = numbers("cHRM", 31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000);
  const LINEAR = numbers("gAMA", 100_000);
  const TEXT = chunkBytes("tEXt", latin1Bytes("Title\0Wisteria"));

  async function kindsOmitted(file) {
    const kinds = [];
    const image = await readImage(file, still, { strict: true, onOmit: (_, kind) => kinds.push(kind) });
    expect(pixelsOf(image)).toEqual(GRAYS);
    return kinds;
  }

  test.each([
    ["nothing", [], []],
    ["sRGB's gamma and primaries", [numbers("gAMA", 45454), SRGB_XY], []],
    ["sRGB's code points", [chunk("cICP", 1, 13, 0, 1), LINEAR], []],
    ["a gamma that sRGB overrides", [chunk("sRGB", 0), LINEAR], []],
    ["a linear gamma", [LINEAR], ["content"]],
    ["the primaries of Display P3", [P3_XY], ["content"]],
    ["HDR code points, which override sRGB", [chunk("cICP", 9, 16, 0, 1), chunk("sRGB", 0)], ["content"]],
    ["text", [TEXT], ["companion"]],
  ])("a file with %s", async (_, chunks, kinds) => {
    expect(await kindsOmitted(fileOf({}, ...chunks, ROWS))).toEqual(kinds);
  });

  test("text after the pixels is a companion", async () => {
    expect(await kindsOmitted(fileOf({}, ROWS, TEXT))).toEqual(["companion"]);
  });

  test("an animation gives its default image", async () => {
    const file = animationOf({}, [{ rows: filtered([1, 2], [3, 4]) }, { rows: filtered([5, 6], [7, 8]) }]);
    expect(await kindsOmitted(file)).toEqual(["content"]);
    expect((await readWarned(file, still)).warnings).toEqual([expect.stringMatching(/animation.*@gil-ts\/png/)]);
  });

  test("an orientation after the pixels is warned of, with the tag that reads it", async () => {
    const { warnings } = await readWarned(
      fileOf({}, ROWS, chunkBytes("eXIf", orientedExif({ orientation: 6 }))),
      still,
    );
    expect(warnings).toEqual([expect.stringContaining("Use @gil-ts/png with lateMetadata")]);
  });

  test.each(["exif", "xmp", "iptc"])("%s that was to be kept is warned of", async (kind) => {
    const warnings = [];
    const picture = noise(rgb8, 2, 2).withMetadata({ [kind]: Uint8Array.of(1) });
    await encodeView(picture, still, { keepMetadata: true, onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining(kind.toUpperCase())]);
  });
});
