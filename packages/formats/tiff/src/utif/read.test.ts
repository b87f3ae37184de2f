import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { bits, FAX, tiny } from "../../test/files.js";
import { tiff } from "./index.js";

// What both backends do is tested in ../read.test.ts.
test.each([
  ["old LZW", [0, 1, 0, 0], { Compression: 5 }],
  ["an empty run in Group 4", bits("001 00110101 0000110111 1"), { ...FAX, Compression: 4 }],
])("refuses %s, which utif would misread", async (_, data, fields) => {
  await expect(readImage(tiny(data, fields), tiff)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
