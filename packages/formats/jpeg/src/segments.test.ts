import { concatBytes } from "@gil-ts/codec";
import { encodeView, readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { picture } from "../test/pictures.js";
import { jpeg } from "./index.js";
import { segmentBytes } from "./segments.js";

test.each([
  ["segments", concatBytes(Array(200).fill(segmentBytes(0xe9)))],
  ["fill bytes", new Uint8Array(100_000).fill(0xff)],
])("only a long run of %s counts as metadata", async (_, run) => {
  const limits = { maxMetadata: 0 };
  const plain = await encodeView(picture(8, 8).view, jpeg, { progressive: true });
  const padded = concatBytes([plain.subarray(0, 2), run, plain.subarray(2)]);
  expect((await readImage(plain, jpeg, { limits })).width).toBe(8);
  expect((await readImage(padded, jpeg)).width).toBe(8);
  await expect(readImage(padded, jpeg, { limits })).rejects.toMatchObject({ code: "LIMIT" });
});
