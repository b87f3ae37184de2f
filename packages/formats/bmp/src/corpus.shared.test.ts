import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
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

test("three rare files are refused", async () => {
  expect(refused.map(({ tier }) => tier)).toEqual(["extended", "extended", "extended"]);
  for (const entry of refused) expect(await checkCorpusEntry(CORPUS, entry, bmp)).toMatchObject({ verdict: "refused" });
});
