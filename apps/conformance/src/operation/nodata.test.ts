import { combineChannels, defineOperation, gray8, gray16s, rgb32f } from "@gil-ts/core";
import { expect, test } from "vitest";
import { operationCases } from "../index.js";

/** Combines each sample with its mirror image in the row. */
function mirroring(combine, keepsNodata = true) {
  const plan = (header) => ({
    needs: "row",
    header,
    keepsNodata,
    fill(source, target) {
      const missing = (value) => Object.is(value, header.metadata.nodata);
      combineChannels(source, source.flippedLeftRight(), target, (own, other) => combine(own, other, missing));
    },
  });
  return defineOperation({ name: "toy", summary: "a toy", plan });
}

const caseOf = (operation) =>
  operationCases(operation, { pixelFormats: [gray8, gray16s, rgb32f] }).find(({ name }) => name === "toy: keepsNodata");
const careful = (own, other, missing) => (missing(own) || missing(other) ? own : (own + other) / 2);

test("an Operation that leaves nodata out passes, and one that makes no claim has no case", async () => {
  await caseOf(mirroring(careful)).run();
  expect(caseOf(mirroring(careful, false))).toBeUndefined();
});

test.each([
  ["mixes nodata into data", (own, other, missing) => (missing(own) ? own : (own + other) / 2), /not to depend on/],
  ["fills holes", (own, _, missing) => (missing(own) ? 100 : own), /where the hole's centre goes/],
  ["misses NaN", (own, other, missing) => careful(own, other, (it) => missing(it) && !Number.isNaN(it)), /^rgb32f/],
])("one that %s fails", async (_, combine, message) => {
  await expect(caseOf(mirroring(combine)).run()).rejects.toThrow(message);
});
