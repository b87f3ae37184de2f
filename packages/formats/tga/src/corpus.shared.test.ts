import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { CORPUS } from "../../../../test/shared.js";
import { tga } from "./index.js";

test.each(await readCorpus(CORPUS, "tga/"))("$file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, tga)).toEqual({ verdict: "right" });
  await expectReadsToAgree(await readFile(join(CORPUS, entry.file)), tga, { strict: entry.tier === "required" });
});
