import { memoryOutput } from "@gil-ts/codec";
import { gray1, gray8, gray32f } from "@gil-ts/core";
import { encodeView, openWriter, readImage, readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { dot, fileOf, text } from "../test/pages.js";
import { tiff } from "./index.js";

async function describe(fields, options = {}) {
  const omitted = [];
  const onOmit = (_, kind) => omitted.push(kind);
  const { metadata } = await readImageInfo(fileOf([dot(0, fields)]), tiff, {
    strict: true,
    orient: false,
    onOmit,
    ...options,
  });
  return { ...metadata, omitted };
}

const FLOAT = { BitsPerSample: 32, SampleFormat: 3 };

test.each([
  ["-9999", FLOAT, -9999],
  ["nan", FLOAT, Number.NaN],
  ["-inf", FLOAT, -Infinity],
  ["-9999.9", FLOAT, -9999.900390625],
  ["-3.40282e+38", FLOAT, -(2 - 2 ** -23) * 2 ** 127],
  ["0", {}, 0],
  ["5", { PhotometricInterpretation: 0 }, 250],
])("nodata %s is the value that the samples will have, with %j", async (value, fields, nodata) => {
  expect(await describe({ ...fields, GDAL_NODATA: text(value) })).toEqual({ nodata, omitted: [] });
});

test.each([
  ["nodata that is no number", { GDAL_NODATA: text("none") }, "content"],
  ["RPCs", { RPCCoefficient: 1 }, "content"],
  ["tie points past the end", { ModelTiepoint: { type: 12, count: 600, bytes: Buffer.alloc(8) } }, "content"],
  ["XMP past the end", { XMP: { type: 1, count: 5000, bytes: Buffer.alloc(8) } }, "metadata"],
  ["XMP over the limit", { XMP: text("x".repeat(101)) }, "metadata"],
  ["a private field over the limit", { 65000: text("x".repeat(101)) }, "metadata"],
  ["Photoshop's layers", { 37724: text("layers") }, "companion"],
])("a page with %s opens, even strictly, and reports it", async (_, fields, kind) => {
  expect(await describe(fields, { limits: { maxMetadata: 100 } })).toEqual({ omitted: [kind] });
});

test("XMP's orientation counts only where the page has none", async () => {
  const XMP = text('<x tiff:Orientation="6"/>');
  expect((await describe({ XMP })).orientation).toBe(6);
  expect((await describe({ XMP, Orientation: 1 })).orientation).toBeUndefined();
});

test("IPTC that is typed LONG loses its padding, but not a record's own zeros", async () => {
  const record = [0x1c, 2, 0, 0, 2, 4, 0];
  const { iptc } = await describe({ IPTC: { type: 4, count: 2, bytes: Buffer.of(...record, 0) } });
  expect([...iptc]).toEqual(record);
});

test("a resolution without a unit is kept, unless it says nothing", async () => {
  const none = { ResolutionUnit: 1, XResolution: 1, YResolution: 1 };
  expect((await describe(none)).resolution).toBeUndefined();
  expect((await describe({ ...none, YResolution: 2 })).resolution).toEqual({ x: 1, y: 2 });
  const ImageDescription = text("ImageJ=1.53\nunit=\\u00B5m\n");
  expect((await describe({ ...none, ImageDescription })).resolution).toEqual({ x: 1, y: 1, unit: "µm" });
});

test.each([
  ["ImageJ=1.53\nimages=6\nslices=6\nunit=mm\nspacing=2\n", 1, "ImageJ=1.53\nspacing=2\n\0"],
  ["ImageJ=1.53\nimages=6\nslices=6\n", 6, "ImageJ=1.53\nslices=6\n\0"],
])("the kept description %j is made true of %i page(s)", async (description, pageCount, expected) => {
  const { exif, calibration } = (
    await readImageInfo(fileOf([dot(0, { ImageDescription: text(description) })], [0]), tiff)
  ).metadata;
  const page = noise(gray8, 1, 1).withMetadata({ exif, calibration });
  const file = memoryOutput();
  const writer = await openWriter(file, page, tiff, { keepMetadata: true, pageCount });
  for (let index = 0; index < pageCount; index++) {
    if (index > 0) await writer.nextPage(page);
    await writer.writeRows(page);
  }
  await writer.finish();
  expect(Buffer.from(file.toBytes()).toString("latin1")).toContain(expected);
});

test("nodata is inverted with the pixels of a fax", async () => {
  const file = await encodeView(noise(gray1, 8, 1).withMetadata({ nodata: 0 }), tiff, { compression: "g4" });
  expect((await readImage(file, tiff)).metadata.nodata).toBe(0);
});

test("floats have their predictor only on request", async () => {
  const predictor = async (options) =>
    (await readImageInfo(await encodeView(noise(gray32f, 2, 2), tiff, options), tiff)).details.predictor;
  expect([await predictor({}), await predictor({ predictor: true })]).toEqual(["none", "float"]);
});

test.each([
  { resolution: { x: 0, y: 1 } },
  { georeference: { matrix: [1, 0, 0, Number.NaN, 0, 0] } },
  { georeference: { system: "EPSG:4326" } },
])("%j is refused", async (metadata) => {
  const written = encodeView(noise(gray8, 1, 1).withMetadata(metadata), tiff, { keepGeoreference: true });
  await expect(written).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
