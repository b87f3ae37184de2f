import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../test/shared.js";
import { png } from "./pngjs/index.js";

const entries = await readCorpus(CORPUS, "png/");

test.each(entries)("pngjs: $file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, png)).toEqual({ verdict: "right" });
});

test("the corpus is all there", () => {
  expect(entries).toHaveLength(181);
});
