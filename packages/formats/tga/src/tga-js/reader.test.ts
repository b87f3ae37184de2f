import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { GRAY, RLE, tgaFile } from "../../test/files.js";
import { tga } from "./index.js";

test("the library's RGBA copy of the image counts against the limit", async () => {
  const pixels = Array.from({ length: 8000 }, () => [0xff, 1]).flat();
  const file = tgaFile({ type: GRAY | RLE, bits: 8, width: 1000, height: 1024, pixels });
  await expect(readImage(file, tga, { limits: { maxMemory: 2 ** 22 } })).rejects.toMatchObject({ code: "LIMIT" });
});
