import { createImage, rgb8, rgba8 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { describe, expect, test, vi } from "vitest";
import { resultsOf } from "../../test/results.js";
import { toy } from "../../test/toy.js";
import { formatCases } from "./cases.js";

const caseOf = (tag, check, options = {}) => formatCases(tag, options).find(({ name }) => name.endsWith(`: ${check}`));

describe("a sound format", () => {
  for (const { name, run } of formatCases(toy())) test(name, () => run());
});

test.each([
  ["swaps channels", "round trip of rgb8", /1×1: expected \{"red":\d+.* at \(0, 0\), got \{"red"/],
  ["loses bits", "round trip of gray8", /expected \{"gray"/],
  ["claims everything", "detection of other files", /expected detect to give false/],
  ["reads what it does not list", "info", /a pixel format that read lists, got rgb8/],
  ["counts calls as rows", "scanlines", /7 rows at a time/],
  ["leaves black unset", "every pixel is set", /got .*255/],
  ["skips one too few", "skipping and regions", /after skipping/],
  ["has regions off by one", "skipping and regions", /the region/],
  ["moves after a region", "skipping and regions", /after a region/],
  ["needs seeking", "input devices", /cannot seek: expected no error, got TypeError/],
  ["shares its position", "two Readers at once", /row 1/],
  ["leaks the input", "closing a Reader", /left alone after close/],
  ["ignores truncation", "truncated files", /in place of a GilError, an image/],
  ["trusts the header", "truncated files", /expected a GilError, got RangeError/],
  ["waits for more", "truncated files", /reading to stop at the end/],
  ["ignores truncation", "mutated files", /memory that held other pixels/],
  ["allocates unchecked", "mutated files", /memory to come from context.allocate/],
  ["ignores device errors", "a failing input device", /failing after/],
  ["hides the limit", "limits on reading", /expected the error LIMIT, got CORRUPT/],
  ["keeps the rows", "writing in bands", /1 rows at a time/],
  ["changes the rows", "writing in bands", /leave its rows unchanged/],
  ["ignores write errors", "a failing output device", /expected the error IO, got no error/],
  ["leaks the output", "closing a Writer", /left alone after close/],
])("a format that %s fails %s", async (fault, check, message) => {
  await expect(caseOf(toy(fault), check).run()).rejects.toThrow(message);
});

test.each([
  [{ metadata: ["density"] }, "metadata", /a density of 300 by 150/],
  [{ match: () => rgb8 }, "pixel formats that are not listed", /compatible/],
  [{ loss: 5 }, "declaration", /a loss from 0 up to 1/],
])("a false declaration %j fails %s", async (write, check, message) => {
  await expect(caseOf(toy("", write), check).run()).rejects.toThrow(message);
});

test("a lossy format is held to the loss that it states", async () => {
  const roundTrip = (fault, loss) => caseOf(toy(fault, { loss }), "round trip of rgb8").run();
  await roundTrip("loses bits", 0.04);
  await expect(roundTrip("loses bits", 0.02)).rejects.toThrow(/a mean error of at most 0.02/);
  await expect(roundTrip("swaps channels", 0.04)).rejects.toThrow(/a mean error/);
});

test("a Reader that never answers fails", async () => {
  const read = { pixelFormats: [rgba8], open: () => new Promise(() => {}) };
  const samples = [await encodeView(createImage(rgb8, 2, 2), toy())];
  vi.useFakeTimers();
  const failing = expect(caseOf({ ...toy(), read, write: undefined }, "scanlines", { samples }).run()).rejects.toThrow(
    /expected an answer/,
  );
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  await failing;
});

describe("a tag with one direction", () => {
  const readOnly = (fault = "") => ({ ...toy(fault), write: undefined });
  const writeOnly = (fault = "") => ({ ...toy(fault), read: undefined });

  test("is not checked without files to read", async () => {
    const { passed, failed } = await resultsOf(formatCases(readOnly("swaps channels")));
    expect({ passed, failed }).toEqual({ passed: ["declaration", "detection of other files"], failed: [] });
  });

  test("tells a test runner to skip", async () => {
    const skip = vi.fn();
    await caseOf(readOnly(), "scanlines").run({ skip });
    expect(skip).toHaveBeenCalledWith(expect.stringContaining("Give samples or a writer"));
  });

  test("is checked with a writer's files, or with samples", async () => {
    await expect(
      caseOf(readOnly("swaps channels"), "round trip of rgb8 from default", { writer: toy() }).run(),
    ).rejects.toThrow(/expected/);
    const samples = [await encodeView(createImage(rgb8, 9, 9), toy())];
    expect(await resultsOf(formatCases(readOnly(), { samples }))).toMatchObject({ failed: [], notChecked: [] });
  });

  test("has its files checked only with a reader", async () => {
    expect((await resultsOf(formatCases(writeOnly("loses bits")))).notChecked).toContain("round trip of rgb8");
    await expect(caseOf(writeOnly("loses bits"), "round trip of rgb8", { reader: toy() }).run()).rejects.toThrow(
      /expected/,
    );
  });
});
