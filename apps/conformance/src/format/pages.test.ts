import { expect, test } from "vitest";
import { album } from "../../test/album.js";
import { resultsOf } from "../../test/results.js";
import { formatCases } from "./cases.js";
import { fileOfPages, pagesFor } from "./sequence.js";
import { authorOf } from "./subject.js";

const run = (tag, check, options = {}) =>
  formatCases(tag, options)
    .find(({ name }) => name.endsWith(`: ${check}`))
    .run();
const KINDS = ["color", "resolution", "nodata", "georeference", "xmp", "iptc", "text", "frame"];
const COMMON = ["pages", "the next page", "extra channels"];
const withKinds = (kinds) => kinds.map((kind) => `metadata ${kind}`);

test.each([
  ["pages", album(), [...COMMON, "sequence", ...withKinds(KINDS)]],
  ["frames", album("", { sequence: "frames", metadata: ["frame"] }), [...COMMON, "sequence", "frames"]],
  ["pages that it does not declare", album("has no nextPage", { sequence: undefined, metadata: [] }), COMMON],
])("a sound format with %s passes", async (_, tag, passed) => {
  const cases = formatCases(tag).filter(({ name }) => /: (pages|the next|extra|sequence|frames|metadata )/.test(name));
  expect(await resultsOf(cases)).toEqual({ passed, failed: [], notChecked: [] });
});

test.each([
  ["ignores page", "pages", /page 1: expected \{"red"/],
  ["counts one page", "pages", /a pageCount of 4, got 1/],
  ["crashes past the end", "pages", /past the end: expected a GilError, got RangeError/],
  ["invents pages", "pages", /past the end: expected a GilError or a pageCount of 4, got 5/],
  ["ignores page", "the next page", /page 1: expected \{"red"/],
  ["needs every row read", "the next page", /after no rows: page 1/],
  ["closes what the next page needs", "the next page", /Closed/],
  ["walks from the start", "the next page", /the last 24 of 96 pages to read about as much as the first/],
  ["seeks to the next page", "the next page", /without seeking/],
  ["writes one page", "sequence", /a Writer with nextPage/],
  ["needs pages alike", "sequence", /page 1/],
  ["always gives extra channels", "extra channels", /no extra channels in the rows without keepExtraSamples/],
  ["never gives them", "extra channels", /keepExtraSamples to give the extra channels \["band4","band5"\], got \[\]/],
  ["hides extra channels", "extra channels", /without keepExtraSamples too/],
  ["blanks extra channels", "extra channels", /band4: expected/],
])("a format that %s fails %s", async (fault, check, message) => {
  await expect(run(album(fault), check)).rejects.toThrow(message);
});

test("a Writer's nextPage is enough to have pages checked", async () => {
  await expect(run(album("ignores page", { sequence: undefined }), "pages")).rejects.toThrow(/page 1/);
});

test("a tag that only reads has the pages of its samples checked", async () => {
  const author = authorOf(album());
  const samples = [await fileOfPages(author, pagesFor(author, undefined, { count: 40 }))];
  const check = (fault, name) => run({ ...album(fault), write: undefined }, name, { samples });
  for (const fault of ["", "has no nextPage"]) for (const name of COMMON) await check(fault, name);
  await expect(check("ignores page and has no nextPage", "pages")).rejects.toThrow(/page 0 each time/);
  await expect(check("ignores page", "the next page")).rejects.toThrow(/sample 0/);
  await expect(check("walks from the start", "the next page")).rejects.toThrow(/the last 10 of 40 pages/);
});

test("frames must keep their timing, however they are reached", async () => {
  const animation = (fault, more = {}) => album(fault, { sequence: "frames", ...more });
  const changing = (part) => animation("", { change: ({ frame }) => ({ frame: { ...frame, ...part } }) });
  await expect(run(changing({ delay: 40 }), "frames")).rejects.toThrow(/frame 1 to have \{"delay":250/);
  await expect(run(changing({ loopCount: 0 }), "frames")).rejects.toThrow(/"loopCount":1\}, got/);
  await expect(run(animation("forgets the timing of later pages"), "the next page")).rejects.toThrow(/the header/);
  await expect(run(animation("", { metadata: [] }), "declaration")).rejects.toThrow(/list the metadata "frame"/);
  await expect(run(album("", { sequence: true }), "declaration")).rejects.toThrow(/a sequence of/);
});

test.each(KINDS)("a format that lists %s and drops it fails", async (kind) => {
  await expect(run(album("", { change: () => ({}) }), `metadata ${kind}`)).rejects.toThrow(/got (none|undefined)/);
});

test.each([
  ["color", ({ color }) => ({ color: { gamma: color.gamma && 1 / color.gamma } })],
  ["resolution", ({ resolution: { x, y } }) => ({ resolution: { x: y, y: x } })],
  ["nodata", ({ nodata }) => ({ nodata: nodata || undefined })],
  ["georeference", ({ georeference }) => ({ georeference: { matrix: georeference.matrix.map(Math.round) } })],
  ["xmp", ({ xmp }) => ({ xmp: xmp.map((byte) => byte & 0x7f) })],
  ["iptc", ({ iptc }) => ({ iptc: iptc.subarray(0, -1) })],
  ["text", ({ text }) => ({ text: text.map((entry) => ({ ...entry, text: entry.text.split("\n")[0] })) })],
])("a format that alters %s fails", async (kind, change) => {
  await expect(run(album("", { change }), `metadata ${kind}`)).rejects.toThrow(/^expected (?!no error)/);
});
