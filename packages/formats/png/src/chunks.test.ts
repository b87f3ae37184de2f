import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { chunk, fileOf, GRAYS, pixelsOf, ROWS } from "../test/files.js";
import { png } from "./read.js";

const limits = { maxMetadata: 100 };
const many = (...chunks) => Array(200).fill(chunks).flat();

test.each([
  ["before the pixels", [...many(chunk("prIv")), ROWS]],
  ["among them", [...many(chunk("IDAT")), ROWS]],
  ["after them", [ROWS, ...many(chunk("prIv"))]],
])("a long run of empty chunks %s counts as metadata", async (_, chunks) => {
  await expect(readImage(fileOf({}, ...chunks), png, { limits })).rejects.toMatchObject({ code: "LIMIT" });
  expect(pixelsOf(await readImage(fileOf({}, ...chunks), png))).toEqual(GRAYS);
});

test("the frames of an animation do not", async () => {
  const file = fileOf({}, ROWS, ...many(chunk("fcTL", 0), chunk("fdAT", 0)));
  expect(pixelsOf(await readImage(file, png, { limits, lateMetadata: true }))).toEqual(GRAYS);
});
