import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { readImage } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../test/shared.js";
import { raw, rawWith } from "./index.js";

test.each(await readCorpus(CORPUS, "raw/"))("$file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, raw)).toEqual({ verdict: "right" });
});

test("no file of another format is taken for RAW", async () => {
  const claimed = [];
  for (const { file } of await readCorpus(CORPUS)) {
    if (raw.detect((await readFile(join(CORPUS, file))).subarray(0, 4096))) claimed.push(file);
  }
  expect(claimed).toEqual((await readCorpus(CORPUS, "raw/")).map(({ file }) => file));
});

test.each([
  ["gil/RAW_CANON_D30_SRGB.CRW", 1440, 960],
  ["rawpy/RAW_KODAK_DC50.KDC", 96, 64],
])("the preview of %s", async (file, width, height) => {
  const image = await readImage(join(CORPUS, "raw", file), rawWith(jpeg), { preview: true });
  expect([image.width, image.height]).toEqual([width, height]);
});
