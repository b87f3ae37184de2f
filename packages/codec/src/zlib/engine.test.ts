import { deflateSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import * as portable from "./engine.js";
import * as node from "./engine.node.js";

const data = Uint8Array.from({ length: 3_000_000 }, (_, at) => (at % 1000 < 100 ? Math.imul(at, at) >> 9 : 0));
const packed = deflateSync(data);
const sliced = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

describe.each(Object.entries({ node, portable }))("the %s engine", (_, engine) => {
  async function inflated(parts, options = {}) {
    const chunks = [];
    const rethrow = (cause) => {
      throw new Error("damaged", { cause });
    };
    for await (const chunk of engine.inflate(parts, options, rethrow)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  test.each([997, Infinity])("inflates parts of %d bytes, and ignores what follows the stream", async (size) => {
    const parts = [...sliced(packed, Math.min(size, packed.length)), new Uint8Array(9), new Uint8Array(9)];
    expect((await inflated(parts)).equals(data)).toBe(true);
    expect((await inflated([packed.subarray(2)], { raw: true })).equals(data)).toBe(true);
  });

  test("gives what there is of a short stream, and fails on a damaged one", async () => {
    const part = await inflated([packed.subarray(0, packed.length >> 1)]);
    expect([part.length > data.length / 3, part.equals(data.subarray(0, part.length))]).toEqual([true, true]);
    await expect(inflated([Uint8Array.of(0x78, 0x9c, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff)])).rejects.toThrow("damaged");
  });

  test("deflates", async () => {
    expect(inflateSync(await engine.deflateBytes(data, { level: 1 })).equals(data)).toBe(true);
  });
});
