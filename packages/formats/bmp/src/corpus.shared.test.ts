import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { equalPixels } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { CORPUS } from "../../../../test/shared.js";
import { bmp } from "./index.js";

const entries = await readCorpus(CORPUS, "bmp/");
const refused = entries.filter(({ traits }) => traits?.some((trait) => /^(huffman|embedded-)/.test(trait)));

test.each(entries.filter((entry) => !refused.includes(entry)))("$file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, bmp)).toEqual({ verdict: "right" });
  await expectReadsToAgree(await readFile(join(CORPUS, entry.file)), bmp, { strict: entry.tier === "required" });
});

test.each(entries.filter(({ file }) => file.includes("bmpsuite-g/")))(
  "$file is the same without its file header",
  async ({ file }) => {
    const bytes = await readFile(join(CORPUS, file));
    expect(equalPixels(await readImage(bytes.subarray(14), bmp, { strict: true }), await readImage(bytes, bmp))).toBe(
      true,
    );
  },
);

test("no file of another format is taken for a packed DIB", async () => {
  const others = (await readCorpus(CORPUS, "")).filter(({ file }) => !file.startsWith("bmp/"));
  expect(others.some(({ file }) => file.startsWith("tga/"))).toBe(true);
  for (const { file } of others)
    expect(bmp.detect((await readFile(join(CORPUS, file))).subarray(0, 4096)), file).toBe(false);
});

test("three rare files are refused", async () => {
  expect(refused.map(({ tier }) => tier)).toEqual(["extended", "extended", "extended"]);
  for (const entry of refused) expect(await checkCorpusEntry(CORPUS, entry, bmp)).toMatchObject({ verdict: "refused" });
});
