import fc from "fast-check";
import { expect, test } from "vitest";
import { trickle } from "../../../test/devices.js";
import { ByteReader, ByteWriter, memoryInput, memoryOutput, swapBytes } from "./index.js";

const file = Uint8Array.from({ length: 300_000 }, (_, at) => at % 251);
const same = (a, b) => Buffer.compare(a, b) === 0;

test("any mix of calls reads the file's own bytes", async () => {
  const call = fc.tuple(fc.constantFrom("take", "read", "skip", "back"), fc.oneof(fc.nat(20), fc.nat(30_000)));
  await fc.assert(
    fc.asyncProperty(fc.array(call, { maxLength: 10 }), fc.boolean(), async (calls, seeks) => {
      const input = new ByteReader(seeks ? memoryInput(file) : trickle(file, 999));
      let at = 0;
      for (const [name, count] of calls) {
        const into = new Uint8Array(count);
        if (name === "take") into.set(await input.take(count));
        if (name === "read") await input.read(into);
        if (name === "take" || name === "read") expect(same(into, file.subarray(at, at + count))).toBe(true);
        if (name === "skip") await input.skip(count);
        at = name !== "back" ? at + count : seeks ? Math.max(0, at - count) : at;
        if (name === "back") await input.seek(at);
        expect(input.position).toBe(at);
      }
    }),
  );
});

test("the end of the file is TRUNCATED, after what there was", async () => {
  const into = new Uint8Array(3);
  await expect(new ByteReader(memoryInput(Uint8Array.of(7, 8))).read(into)).rejects.toMatchObject({
    code: "TRUNCATED",
  });
  expect([...into]).toEqual([7, 8, 0]);
});

test("ByteWriter keeps the order of small and large writes, and can go back", async () => {
  const device = memoryOutput();
  const output = new ByteWriter(device);
  for (const part of [Uint8Array.of(9), file.subarray(1, 200_000), file.subarray(200_000)]) await output.write(part);
  await output.seek(0);
  await output.write(file.subarray(0, 1));
  await output.flush();
  expect(same(device.toBytes(), file)).toBe(true);
});

test.each([
  [2, [2, 1, 4, 3]],
  [4, [4, 3, 2, 1]],
])("swapBytes reverses samples of %i bytes", (size, expected) => {
  const bytes = Uint8Array.of(1, 2, 3, 4);
  swapBytes(bytes, size);
  expect([...bytes]).toEqual(expected);
});
