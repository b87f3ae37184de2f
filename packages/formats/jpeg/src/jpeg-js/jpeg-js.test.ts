import { readFile } from "node:fs/promises";
import { concatBytes } from "@gil-ts/codec";
import { createImage, gray8, rgb8, rgba8 } from "@gil-ts/core";
import { canWrite, encodeView, readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { describe, expect, test, vi } from "vitest";
import { bytesOf, difference, picture } from "../../test/pictures.js";
import { EOI, markerBytes, RST0, SOF0, SOS } from "../segments.js";
import { jpeg } from "./index.js";

const fixture = (name: string) => readFile(new URL(`../../test/${name}.jpg`, import.meta.url));
const find = (file: Buffer, marker: number) => file.indexOf(markerBytes(marker));

async function readWarned(file: Uint8Array, options = {}) {
  const warnings: string[] = [];
  return {
    image: await readImage(file, jpeg, { ...options, onWarning: (message) => warnings.push(message) }),
    warnings,
  };
}

describe("reading", () => {
  const kinds = ["4:2:0", "4:4:4"].flatMap((chromaSubsampling) =>
    [false, true].map((progressive) => ({ chromaSubsampling, progressive })),
  );

  test.each(kinds)("agrees with libjpeg on $chromaSubsampling, progressive: $progressive", async (kind) => {
    const file = await picture(701, 603).sharp.jpeg(kind).toBuffer();
    const { image, warnings } = await readWarned(file);
    const { max, mean } = difference(image, await sharp(file).raw().toBuffer());
    expect(max).toBeLessThanOrEqual(4);
    expect(mean).toBeLessThanOrEqual(0.5);
    expect(warnings).toEqual([]);
  });

  test("gray stays gray", async () => {
    const file = await picture(33, 17).sharp.toColourspace("b-w").jpeg().toBuffer();
    const image = await readImage(file, jpeg);
    expect(image.pixelFormat).toBe(gray8);
    expect(difference(image, await sharp(file).toColourspace("b-w").raw().toBuffer()).max).toBeLessThanOrEqual(1);
  });

  test("the header alone gives the details", async () => {
    const file = await picture(33, 17).sharp.jpeg({ progressive: true }).toBuffer();
    expect((await readImageInfo(file.subarray(0, find(file, SOS) + 2), jpeg)).details).toEqual({
      process: "progressive",
      precision: 8,
      colorModel: "ycbcr",
      sampling: [
        { x: 2, y: 2 },
        { x: 1, y: 1 },
        { x: 1, y: 1 },
      ],
      comments: [],
    });
  });

  test("CMYK is refused", async () => {
    const file = await picture(8, 8).sharp.toColourspace("cmyk").jpeg().toBuffer();
    await expect(readImage(file, jpeg)).rejects.toMatchObject({ code: "UNSUPPORTED" });
  });
});

describe("writing", () => {
  test("stays within the declared loss", async () => {
    const { view } = picture(67, 45, true);
    const decoded = await sharp(await encodeView(view, jpeg))
      .raw()
      .toBuffer();
    expect(difference(view, decoded).mean / 255).toBeLessThan(jpeg.write?.loss ?? 0);
  });

  test("quality is 80 unless it is set", async () => {
    const { view } = picture(67, 45);
    const file = await encodeView(view, jpeg);
    expect(file).toEqual(await encodeView(view, jpeg, { quality: 80 }));
    expect(file.length).toBeLessThan((await encodeView(view, jpeg, { quality: 95 })).length);
  });

  test("refuses alpha, and a side that its header cannot hold", async () => {
    expect(canWrite(rgba8, jpeg)).toBe(false);
    await expect(encodeView(createImage(rgb8, 65536, 1), jpeg)).rejects.toMatchObject({ code: "UNSUPPORTED" });
  });

  test("needs no Buffer, and leaves none behind", async () => {
    const { view } = picture(9, 9);
    const expected = await encodeView(view, jpeg);
    vi.stubGlobal("Buffer", undefined);
    let result: unknown;
    try {
      const file = await encodeView(view, jpeg);
      result = [file, (await readImage(file, jpeg)).width, typeof Buffer];
    } finally {
      vi.unstubAllGlobals();
    }
    expect(result).toEqual([expected, 9, "undefined"]);
  });
});

describe("metadata", () => {
  test("goes from sharp to us and back", async () => {
    const original = await picture(9, 5)
      .sharp.withMetadata({ density: 300, orientation: 6 })
      .withIccProfile("p3")
      .withExif({ IFD0: { Artist: "Somebody" } })
      .jpeg()
      .toBuffer();
    const { icc } = await sharp(original).metadata();
    const image = await readImage(original, jpeg, { orient: false });
    expect(image.metadata).toMatchObject({ density: { x: 300, y: 300 }, orientation: 6 });
    for (const keepExif of [false, true]) {
      const written = await sharp(await encodeView(image, jpeg, { keepExif })).metadata();
      expect(written).toMatchObject({ density: 300, orientation: 6, icc });
      expect(written.exif?.includes("Somebody")).toBe(keepExif);
    }
  });

  test("a large profile spans segments", async () => {
    const icc = Uint8Array.from({ length: 150_000 }, (_, at) => at % 251);
    const file = await encodeView(picture(8, 8).view.withMetadata({ icc }), jpeg);
    expect((await sharp(file).metadata()).icc?.equals(icc)).toBe(true);
    expect((await readImageInfo(file, jpeg)).metadata.icc).toEqual(icc);
  });

  test("JFIF density and EXIF orientation are read", async () => {
    expect((await readImageInfo(await fixture("300dpi"), jpeg)).metadata.density).toEqual({ x: 300, y: 300 });
    expect(await readImageInfo(await fixture("sideways"), jpeg)).toMatchObject({ width: 46, height: 70 });
  });
});

describe("damage", () => {
  test.each(["stray-bytes", "surplus-restart", "no-end-marker"])("%s is only a warning", async (name) => {
    const file = await fixture(name);
    const { image, warnings } = await readWarned(file);
    expect(bytesOf(image)).toEqual(bytesOf(await readImage(await fixture("clean"), jpeg)));
    expect(warnings).toHaveLength(1);
    await expect(readImage(file, jpeg, { strict: true })).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test.each([false, true])("a cut anywhere is TRUNCATED, progressive: %s", async (progressive) => {
    const file = await picture(20, 20).sharp.jpeg({ progressive }).toBuffer();
    for (let length = 3; length < file.length - 3; length++) {
      await expect(readImage(file.subarray(0, length), jpeg), `${length} bytes`).rejects.toMatchObject({
        code: "TRUNCATED",
      });
    }
  });

  test("partial gives the rows before a cut", async () => {
    const whole = await readImage(await fixture("clean"), jpeg);
    const { image, warnings } = await readWarned(await fixture("cut-short"), { partial: true });
    expect(bytesOf(image.subimage(0, 0, 70, 15))).toEqual(bytesOf(whole.subimage(0, 0, 70, 15)));
    expect(warnings).toHaveLength(1);
  });

  test("partial gives the whole scans of a progressive file", async () => {
    const { sharp: source, bytes } = picture(64, 64, true);
    const file = await source.jpeg({ progressive: true }).toBuffer();
    const { image } = await readWarned(file.subarray(0, -10), { partial: true });
    expect(difference(image, bytes).mean).toBeLessThan(3);
  });

  test("a scan that ends early is CORRUPT", async () => {
    const file = concatBytes([await fixture("cut-short"), markerBytes(EOI)]);
    await expect(readImage(file, jpeg)).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test("a lost restart interval is CORRUPT", async () => {
    const file = await fixture("surplus-restart");
    const ended = concatBytes([file.subarray(0, find(file, RST0)), markerBytes(EOI)]);
    const skipped = concatBytes([file.subarray(0, find(file, RST0)), file.subarray(find(file, RST0 + 1))]);
    for (const each of [ended, skipped]) await expect(readImage(each, jpeg)).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test("a huge size in a tiny file can be seen, but not read", async () => {
    const file = await fixture("clean");
    file.fill(0x40, find(file, SOF0) + 5, find(file, SOF0) + 9);
    expect((await readImageInfo(file, jpeg)).width).toBe(0x4040);
    await expect(readImage(file, jpeg)).rejects.toMatchObject({ code: "TRUNCATED" });
    const region = { x: 0, y: 0, width: 1, height: 1 };
    await expect(readImage(file, jpeg, { region, partial: true })).rejects.toMatchObject({ code: "LIMIT" });
  });

  test("scans are limited", async () => {
    const file = await picture(8, 8).sharp.jpeg({ progressive: true }).toBuffer();
    await expect(readImage(file, jpeg, { limits: { maxScans: 3 } })).rejects.toMatchObject({ code: "LIMIT" });
  });
});
