import { expect, test } from "vitest";
import { scramble } from "../../test/files.js";
import { borrowKernels, FILTER_TYPES, plainKernels } from "./kernels.js";

const SLOT = 2 ** 17;
const [FILTERED, PRIOR, ROW, BACK] = [0, 1, 2, 3].map((slot) => 16 + slot * SLOT);

function run({ kernels, bytes }, type, rows, step) {
  const length = rows.length / 2;
  bytes.set(rows.subarray(0, length), PRIOR);
  bytes.set(rows.subarray(length), ROW);
  kernels.filter(type, FILTERED, PRIOR, ROW, length, step);
  const cost = kernels.cost(FILTERED, length);
  kernels.unfilter(type, FILTERED, PRIOR, BACK, length, step);
  const [filtered, back] = [FILTERED, BACK].map((at) => Buffer.from(bytes.subarray(at, at + length)));
  expect(back.equals(rows.subarray(length))).toBe(true);
  return { filtered: filtered.toString("hex"), cost };
}

test.each(FILTER_TYPES)("SIMD and plain kernels agree on %s, and undo it", (name) => {
  const type = FILTER_TYPES.indexOf(name);
  const bytes = new Uint8Array(4 * SLOT);
  const [simd, plain] = [borrowKernels(4 * SLOT), { kernels: plainKernels(bytes), bytes }];
  expect(simd.kernels.memory).toBeInstanceOf(WebAssembly.Memory);
  for (const step of [1, 2, 3, 4, 6, 8]) {
    for (const pixels of [10_000, 17, 16, 1]) {
      // Few levels make many ties, which Paeth has to break in a set order.
      for (const mask of [0xff, 0x87]) {
        const rows = scramble(new Uint8Array(2 * pixels * step)).map((byte) => byte & mask);
        expect(run(simd, type, rows, step)).toEqual(run(plain, type, rows, step));
      }
    }
  }
});

test("borrowed memory holds nothing of its last user", () => {
  const first = borrowKernels(100);
  first.bytes.fill(1);
  first.giveBack();
  const { kernels, bytes } = borrowKernels(100_000);
  expect(kernels).toBe(first.kernels);
  expect(bytes.subarray(0, 100_000).includes(1)).toBe(false);
});
