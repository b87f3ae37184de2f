import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../test/shared.js";
import { pnm } from "./index.js";

test.each(await readCorpus(CORPUS, "pnm/"))("$file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, pnm)).toEqual({ verdict: "right" });
});
