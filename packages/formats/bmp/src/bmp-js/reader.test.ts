import { readImage } from "@gil-ts/io";
import { expect, test, vi } from "vitest";
import { bmpFile } from "../../test/files.js";
import { bmp } from "./index.js";

test("the library's copy of the image counts against the limit", async () => {
  const file = bmpFile({ bits: 8, compression: 1, table: [1], width: 1000, height: 1000, pixels: [0, 1] });
  await expect(readImage(file, bmp, { limits: { maxMemory: 2 ** 22 } })).rejects.toMatchObject({ code: "LIMIT" });
});

test("2-bit pixels are refused", async () => {
  const file = bmpFile({ bits: 2, table: [1], pixels: [0, 0, 0, 0] });
  await expect(readImage(file, bmp)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

test("without Buffer it says that it needs Node", async () => {
  const file = bmpFile({ bits: 24, pixels: [1, 2, 3, 0] });
  vi.stubGlobal("Buffer", undefined);
  const error = await readImage(file, bmp).catch((error) => error);
  vi.unstubAllGlobals();
  expect(error).toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining("Node") });
});
