import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { equalPixels } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { CORPUS, EVERYDAY } from "../../../../test/shared.js";
import { readWarned } from "../test/files.js";
import { png } from "./index.js";
import { png as pngjs } from "./pngjs/index.js";
import { png as still } from "./still/index.js";

const entries = await readCorpus(CORPUS, "png/");

test.each(entries)("$file", async (entry) => {
  for (const tag of [png, pngjs]) {
    expect(await checkCorpusEntry(CORPUS, entry, tag), tag.backend).toEqual({ verdict: "right" });
  }
  expect(await checkCorpusEntry(CORPUS, entry, still), "still").toEqual({ verdict: "right" });
  if (entry.outcome === "decode") await expectReadsToAgree(await readFile(join(CORPUS, entry.file)), png);
});

test("the corpus is all there", () => {
  expect(entries).toHaveLength(181);
});

test("bytes-after-end.png has the pixels of clean.png, and a warning", async () => {
  const { image, warnings } = await readWarned(join(EVERYDAY, "bytes-after-end.png"), png);
  expect(equalPixels(image, await readImage(join(EVERYDAY, "clean.png"), png))).toBe(true);
  expect(warnings).toEqual([expect.stringContaining("bytes after the end")]);
});

test("really-a-jpeg.png is said to be a JPEG", async () => {
  await expect(readImage(join(EVERYDAY, "really-a-jpeg.png"), png)).rejects.toThrow(/is a JPEG/i);
});
