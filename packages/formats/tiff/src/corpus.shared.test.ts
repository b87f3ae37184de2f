import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { CORPUS, EVERYDAY } from "../../../../test/shared.js";
import { samplesOf } from "../test/files.js";
import { tiff } from "./read.js";

const REFUSED = ["tiff/libtiff-net/tiger-minisblack-tile-64.tif"];

const entries = await readCorpus(CORPUS, "tiff/");
const readable = entries.filter(({ file }) => !REFUSED.includes(file));

test.each(entries)("$file $page", async (entry) => {
  const verdict = REFUSED.includes(entry.file) ? "refused" : "right";
  expect(await checkCorpusEntry(CORPUS, entry, tiff)).toMatchObject({ verdict });
});

test("157 entries are held to be right, with every required one among them", () => {
  expect(readable).toHaveLength(157);
  expect(readable).toEqual(expect.arrayContaining(entries.filter(({ tier }) => tier === "required")));
});

test.each(readable)("every way of reading $file $page agrees", { timeout: 60_000 }, async ({ file, page }) => {
  await expectReadsToAgree(await readFile(join(CORPUS, file)), tiff, { page });
});

test("Deflate under its old code, 32946, gives the pixels of clean.ppm", async () => {
  const samples = samplesOf(await readImage(join(EVERYDAY, "deflate-32946.tif"), tiff));
  const clean = await readFile(join(EVERYDAY, "clean.ppm"));
  expect(samples).toHaveLength(70 * 46 * 3);
  expect(samples).toEqual([...clean.subarray(-samples.length)]);
});
