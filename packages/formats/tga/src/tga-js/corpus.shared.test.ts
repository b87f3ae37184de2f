import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../../test/shared.js";
import { tga } from "./index.js";

const entries = await readCorpus(CORPUS, "tga/");

test.each(entries)("$file", async (entry) => {
  expect(await checkCorpusEntry(CORPUS, entry, tga)).toEqual({ verdict: "right" });
});

test("all 39 files are checked", () => {
  expect(entries).toHaveLength(39);
});

test("no file of another format passes for a TGA", async () => {
  const others = new Set((await readCorpus(CORPUS, "")).map(({ file }) => file));
  for (const { file } of entries) others.delete(file);
  const detected: string[] = [];
  for (const file of others) if (tga.detect(await readFile(join(CORPUS, file)))) detected.push(file);
  expect(others.size).toBeGreaterThan(100);
  expect(detected).toEqual([]);
});
