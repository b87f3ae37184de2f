import { float32, gray, rgba, sampleFormat, uint16, withExtra } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { bySharp, DATA, type Fields, handmade, readWarily, samplesOf, tiny } from "../test/files.js";
import { bitFormatOf, match } from "./pixel-formats.js";
import { tiff } from "./read.js";

const onePixel = (data: ArrayLike<number>, fields: Fields) => tiny(data, { ImageWidth: 1, ...fields });
const bytesOf = (samples: ArrayBufferView) => new Uint8Array(samples.buffer);

describe("extra channels", () => {
  const planes = { PlanarConfiguration: 2, StripOffsets: [DATA, DATA + 1, DATA + 2], StripByteCounts: [1, 1, 1] };
  const inks = { PhotometricInterpretation: 5, InkSet: 2 };
  const palette = { PhotometricInterpretation: 3, ColorMap: Array.from({ length: 768 }, (_, at) => 257 * (at % 251)) };

  test.each<[string, Fields, string, number[], number[]]>([
    ["undeclared bands", {}, "gray extra1 extra2", [1, 2, 3], [1]],
    ["a band before alpha", { ExtraSamples: [0, 2] }, "gray alpha extra1", [1, 3, 2], [1, 3]],
    ["the same in planes", { ExtraSamples: [0, 2], ...planes }, "gray alpha extra1", [1, 3, 2], [1, 3]],
    ["a second alpha", { ExtraSamples: [2, 2] }, "gray alpha extra1", [1, 2, 3], [1, 2]],
    ["infrared", { PhotometricInterpretation: 2, ExtraSamples: 0 }, "red green blue extra1", [1, 2, 3, 4], [1, 2, 3]],
    ["a band beside min-is-white", { PhotometricInterpretation: 0 }, "gray extra1", [254, 2], [254]],
    ["a spot ink", inks, "cyan magenta yellow black extra1", [1, 2, 3, 4, 5], [1, 2, 3, 4]],
    [
      "a spot ink and alpha",
      { ...inks, ExtraSamples: 2 },
      "cyan magenta yellow black alpha extra1",
      [1, 2, 3, 4, 6, 5],
      [1, 2, 3, 4, 6],
    ],
    ["a band beside a palette", { ...palette, SamplesPerPixel: 2 }, "red green blue extra1", [1, 6, 11, 2], [1, 6, 11]],
  ])("%s", async (_, fields, colors, kept, dropped) => {
    const file = onePixel([1, 2, 3, 4, 5, 6], { SamplesPerPixel: kept.length, ...fields });
    const image = await readImage(file, tiff, { extraSamples: "keep" });
    expect([image.pixelFormat.colorSpace.colors.join(" "), samplesOf(image)]).toEqual([colors, kept]);
    expect((await readWarily(file)).samples).toEqual(dropped);
  });

  test("bit fields of different depths are put in order", async () => {
    const file = onePixel([0b101_0110_1], { SamplesPerPixel: 3, BitsPerSample: [3, 4, 1], ExtraSamples: [0, 2] });
    expect((await readImage(file, tiff, { extraSamples: "keep" })).at(0, 0)).toEqual({ gray: 5, alpha: 1, extra1: 6 });
  });

  test("associated alpha is not divided out of a band", async () => {
    const file = onePixel([10, 51, 10], { SamplesPerPixel: 3, ExtraSamples: [1, 0] });
    expect(samplesOf(await readImage(file, tiff, { extraSamples: "keep" }))).toEqual([50, 51, 10]);
  });

  test("more than a pixel format can hold are left out, with a warning", async () => {
    const file = onePixel(new Uint8Array(5000).fill(7), { SamplesPerPixel: 5000 });
    const { samples, warnings } = await readWarily(file, { extraSamples: "keep" });
    expect(samples).toEqual([7]);
    expect(warnings.join()).toContain("4999 extra channels");
  });

  test("the reader and the writer both match such formats", () => {
    for (const format of [
      sampleFormat(withExtra(gray, ["extra1"]), float32),
      sampleFormat(withExtra(rgba, ["extra1"]), uint16),
    ])
      expect([match(format)?.id, bitFormatOf(format)?.id]).toEqual([format.id, format.id]);
  });
});

test("min-is-white floats keep their values", async () => {
  const fields = { BitsPerSample: 32, SampleFormat: 3, PhotometricInterpretation: 0 };
  expect((await readWarily(tiny(bytesOf(Float32Array.of(12.5, 403)), fields))).samples).toEqual([12.5, 403]);
});

describe("L*a*b*", () => {
  // L* 60, a* −30 and b* 40 are this in sRGB, by the CIE's formulas with a white of D65.
  const GREEN = [113, 157, 71];

  test.each<[string, ArrayLike<number>, Fields, number[]]>([
    ["CIELab", [153, 226, 40], {}, GREEN],
    ["ICCLab", [153, 98, 168], { PhotometricInterpretation: 9 }, GREEN],
    ["16-bit CIELab", bytesOf(Uint16Array.of(39321, -30 * 256, 40 * 256)), { BitsPerSample: 16 }, GREEN],
    [
      "16-bit ICCLab",
      bytesOf(Uint16Array.of(39168, 98 * 256, 168 * 256)),
      { BitsPerSample: 16, PhotometricInterpretation: 9 },
      GREEN,
    ],
    ["CIELab with alpha", [153, 226, 40, 9], { SamplesPerPixel: 4, ExtraSamples: 2 }, [...GREEN, 9]],
    ["L* alone", [153], { SamplesPerPixel: 1 }, [145]],
  ])("reads %s as sRGB", async (_, data, fields, expected) => {
    const { samples } = await readWarily(
      onePixel(data, { SamplesPerPixel: 3, PhotometricInterpretation: 8, ...fields }),
    );
    expect(samples.map((sample) => Math.round(sample / (fields.BitsPerSample ? 257 : 1)))).toEqual(expected);
  });

  test.each(["lab", "labs"])("gives back the colours that libvips stored as %s", async (space) => {
    const image = await readImage(await bySharp({ compression: "lzw" }, (each) => each.toColourspace(space)), tiff);
    const { max } = image.pixelFormat.channelList[0];
    const original = await sharp(await bySharp({ compression: "none" }))
      .raw()
      .toBuffer();
    expect(samplesOf(image).map((sample) => Math.round((255 * sample) / max))).toEqual([...original]);
  });

  test("its profile is dropped, since it does not describe sRGB", async () => {
    const profiled = (photometric: number) =>
      onePixel([1, 2, 3], { SamplesPerPixel: 3, PhotometricInterpretation: photometric, ICCProfile: [1, 2, 3] });
    expect((await readImage(profiled(2), tiff)).metadata.icc).toBeDefined();
    expect((await readImage(profiled(8), tiff)).metadata.icc).toBeUndefined();
  });
});

describe("YCbCr in separate planes", () => {
  const YCBCR = { ImageWidth: 3, ImageLength: 3, SamplesPerPixel: 3, PhotometricInterpretation: 6 };
  const luma = [60, 70, 80, 90, 100, 110, 120, 130, 140];
  const full = [luma, [100, 100, 150, 100, 100, 150, 110, 110, 128], [140, 140, 120, 140, 140, 120, 90, 90, 128]];

  function inPlanes(strips: number[][], fields: Fields = {}) {
    const offsets = strips.map((_, index) => DATA + strips.slice(0, index).flat().length);
    const lists = { StripOffsets: offsets, StripByteCounts: strips.map(({ length }) => length) };
    return handmade(strips.flat(), { ...YCBCR, PlanarConfiguration: 2, ...lists, ...fields });
  }

  test.each([
    ["subsampled", inPlanes([luma, [100, 150, 110, 128], [140, 120, 90, 128]])],
    [
      "subsampled, in strips",
      inPlanes([luma.slice(0, 6), luma.slice(6), [100, 150], [110, 128], [140, 120], [90, 128]], { RowsPerStrip: 2 }),
    ],
    ["at full size despite the default subsampling", inPlanes(full)],
  ])("%s", async (_, file) => {
    const interleaved = handmade(
      luma.flatMap((_, at) => full.map((plane) => plane[at])),
      { ...YCBCR, YCbCrSubSampling: [1, 1] },
    );
    const { samples } = await readWarily(interleaved);
    expect(await readWarily(file)).toEqual({ samples, warnings: [] });
    expect((await readWarily(file, { region: { x: 1, y: 2, width: 2, height: 1 } })).samples).toEqual(
      samples.slice(-6),
    );
  });
});
