import { join } from "node:path";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { EVERYDAY } from "../../../../test/shared.js";
import { samplesOf } from "../test/files.js";
import { tiff } from "./read.js";

const read = async (name: string) => samplesOf(await readImage(join(EVERYDAY, name), tiff, { strict: true }));

test("lab.tif is as libvips shows it, but for the coarse table that libvips uses", async () => {
  const theirs = await sharp(join(EVERYDAY, "lab.tif")).raw().toBuffer();
  const differences = (await read("lab.tif")).map((sample, at) => Math.abs(sample - theirs[at]));
  expect(differences.reduce((most, each) => Math.max(most, each))).toBeLessThanOrEqual(3);
});

test("yuv.tif is mid gray", async () => {
  expect(new Set(await read("yuv.tif"))).toEqual(new Set([128]));
});

test("the two absent tiles of sparse.tif read as −9999", async () => {
  expect((await read("sparse.tif")).filter((sample) => sample === -9999)).toHaveLength(2 * 16 * 16);
});

test("white32f.tif keeps its values", async () => {
  const samples = await read("white32f.tif");
  expect([Math.min(...samples), Math.max(...samples)]).toEqual([12.8, 403.4].map((value) => expect.closeTo(value, 3)));
});
