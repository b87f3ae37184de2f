import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../../test/shared.js";
import { bmp } from "./index.js";

const REFUSED_TRAITS = ["2-bit", "huffman", "rle24", "embedded-jpeg", "embedded-png"];

const entries = await readCorpus(CORPUS, "bmp/");
const refused = entries.filter(({ traits }) => traits?.some((trait) => REFUSED_TRAITS.includes(trait)));

test.each(entries)("$file", async (entry) => {
  const verdict = refused.includes(entry) ? "refused" : "right";
  expect(await checkCorpusEntry(CORPUS, entry, bmp)).toEqual(expect.objectContaining({ verdict }));
});

test("only a few rare files are refused", () => {
  expect({ right: entries.length - refused.length, refused: refused.length }).toEqual({ right: 102, refused: 6 });
  expect(refused.filter(({ tier }) => tier === "required")).toEqual([]);
});
