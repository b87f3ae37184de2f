import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../../test/shared.js";
import { tiff } from "./index.js";

const REFUSED = [
  "tiff/exampletiffs/shapes_zstd.tif",
  "tiff/generated/ccitt-rle.tif",
  "tiff/libtiff-net/tiger-minisblack-tile-64.tif",
  "tiff/libtiff/testfax4.tiff",
  "tiff/libtiffpic/quad-lzw.tif",
];

const entries = await readCorpus(CORPUS, "tiff/");

test.each(entries)("$file $page", async (entry) => {
  const verdict = REFUSED.includes(entry.file) ? "refused" : "right";
  expect(await checkCorpusEntry(CORPUS, entry, tiff)).toMatchObject({ verdict });
});

test("153 entries are held to be right", () => {
  expect(entries.filter(({ file }) => !REFUSED.includes(file))).toHaveLength(153);
});
