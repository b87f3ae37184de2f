import { expect, test } from "vitest";
import { optimalHuffman } from "./huffman.js";

const tableFor = (counts) => {
  const table = [...optimalHuffman(Int32Array.from({ length: 256 }, (_, symbol) => counts[symbol] ?? 0))];
  return { perLength: table.slice(0, 16), symbols: table.slice(16) };
};

test("commoner symbols get shorter codes, and unused ones none", () => {
  const { perLength, symbols } = tableFor([2, 0, 50, 9]);
  expect([perLength.slice(0, 4), symbols]).toEqual([
    [1, 1, 1, 0],
    [2, 3, 0],
  ]);
});

test("a tree of 30 levels is cut to 16, with only the code of all ones left free", () => {
  const { perLength, symbols } = tableFor(Array.from({ length: 30 }, (_, symbol) => 2 ** symbol));
  expect(symbols).toEqual(Array.from({ length: 30 }, (_, index) => 29 - index));
  expect(perLength.reduce((sum, count) => sum + count)).toBe(30);
  expect(perLength.reduce((sum, count, index) => sum + count * 2 ** (15 - index), 0)).toBe(2 ** 16 - 1);
});
