import { latin1Bytes } from "@gil-ts/codec";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { pnm } from "./read.js";

test("only a long gap between samples counts as metadata", async () => {
  const limits = { maxMetadata: 1000 };
  const fileOf = (gap) => latin1Bytes(`P2 30000 1 255 ${"1 ".repeat(29999)}${gap}\n2`);
  const long = fileOf("#".repeat(1_000_000));
  expect((await readImage(fileOf("# short"), pnm, { limits })).at(29999, 0)).toEqual({ gray: 2 });
  expect((await readImage(long, pnm)).at(29999, 0)).toEqual({ gray: 2 });
  await expect(readImage(long, pnm, { limits })).rejects.toMatchObject({ code: "LIMIT" });
});
