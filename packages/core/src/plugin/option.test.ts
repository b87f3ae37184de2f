import { expect, test } from "vitest";
import { expectInvalid } from "../../test/helpers.js";
import { option, resolveOptions } from "../index.js";

const summary = "An option.";
const schema = {
  quality: option.integer({ summary, min: 1, max: 100, default: 90 }),
  sigma: option.number({ summary, min: 0 }),
  fast: option.boolean({ summary, default: true }),
  mode: option.choice(["auto", 420], { summary }),
  title: option.string({ summary }),
  table: option.custom({ expected: "a list", accepts: Array.isArray, parse: (text) => text.split(",") }, { summary }),
};

test("defaults fill in what is missing or undefined, but not what is false or zero", () => {
  expect(resolveOptions("test", schema)).toEqual({ quality: 90, fast: true });
  const given = { quality: undefined, sigma: 0, fast: false };
  expect(resolveOptions("test", schema, given)).toEqual({ quality: 90, sigma: 0, fast: false });
});

test.each([
  [{ quality: 0 }, /The quality of test must be an integer from 1 to 100, not 0/],
  [{ quality: 1.5 }, /an integer/],
  [{ quality: null }, /not null/],
  [{ sigma: Infinity }, /a number of at least 0/],
  [{ fast: "true" }, /true or false, not "true"/],
  [{ mode: "420" }, /one of auto, 420/],
  [{ title: 1 }, /text/],
  [{ table: 1 }, /a list/],
  [{ qualty: 1 }, /no option "qualty". It has quality, sigma/],
  [{ toString: 1 }, /no option "toString"/],
  [85, /must be an object/],
])("wrong options are refused (%#)", (given, message) => {
  expectInvalid(() => resolveOptions("test", schema, given), message);
});

test("a required option must be given", () => {
  const required = { size: option.integer({ summary, max: 9, required: true }) };
  expectInvalid(() => resolveOptions("test", required), /size of test must be an integer of at most 9, not undefined/);
});

test("text is parsed where it can be, and otherwise left for the error message", () => {
  expect(["-1.5", ".5", "1e2", "", "0x10"].map(schema.sigma.parse)).toEqual([-1.5, 0.5, 100, "", "0x10"]);
  expect(["true", "false", "yes"].map(schema.fast.parse)).toEqual([true, false, "yes"]);
  expect(["420", "auto", "x"].map(schema.mode.parse)).toEqual([420, "auto", "x"]);
  expect([schema.title.parse("1"), schema.table.parse("a,b")]).toEqual(["1", ["a", "b"]]);
});

test("an odd option takes only odd integers in its range", () => {
  const size = option.odd({ summary: "", min: 3, max: 9 });
  expect([1, 3, 4, 5.5, 9, 11, "5"].filter(size.accepts)).toEqual([3, 9]);
  expect(size.expected).toBe("an odd integer from 3 to 9");
});

test("an option tells a form its values", () => {
  const summary = "";
  expect(option.number({ summary, min: 0 }).domain).toEqual({ kind: "number", min: 0 });
  expect(option.odd({ summary, min: 1, max: 5 }).domain).toEqual({ kind: "number", min: 1, max: 5, step: 2 });
  expect(option.choice(["a, b", 2], { summary }).domain).toEqual({ kind: "choice", choices: ["a, b", 2] });
  expect(option.string({ summary }).domain).toBeUndefined();
});
