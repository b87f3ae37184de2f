import { equalPixels } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { expect } from "vitest";
import { ensureReadsAgree } from "../apps/conformance/src/format/agreement.js";
import { trickle } from "./devices.js";

/** The conformance suite's check, and a read of one byte at a time, which the suite spares large files. */
export async function expectReadsToAgree(bytes, tag, options = {}) {
  await ensureReadsAgree(bytes, tag, options);
  expect(equalPixels(await readImage(trickle(bytes), tag, options), await readImage(bytes, tag, options))).toBe(true);
}
