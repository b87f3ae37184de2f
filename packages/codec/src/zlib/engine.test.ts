import { deflateSync, inflateRawSync, inflateSync } from "node:zlib";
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
  async function inflated(parts) {
    const chunks = [];
    const rethrow = (cause) => {
      throw new Error("damaged", { cause });
    };
    for await (const chunk of engine.inflate(parts, {}, rethrow)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  test.each([997, Infinity])("inflates parts of %d bytes, and ignores what follows the stream", async (size) => {
    const parts = [...sliced(packed, Math.min(size, packed.length)), new Uint8Array(9), new Uint8Array(9)];
    expect((await inflated(parts)).equals(data)).toBe(true);
  });

  test("gives what there is of a short stream, and fails on a damaged one", async () => {
    const part = await inflated([packed.subarray(0, packed.length >> 1)]);
    expect([part.length > data.length / 3, part.equals(data.subarray(0, part.length))]).toEqual([true, true]);
    await expect(inflated([Uint8Array.of(0x78, 0x9c, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff)])).rejects.toThrow("damaged");
  });

  test.each([1, 4096])("knows whether a stream is whole, in parts of %d bytes", async (size) => {
    const stream = deflateSync(data.subarray(0, 300));
    const isWhole = async (bytes) => {
      const pieces = engine.inflate(sliced(bytes, size), { whole: true }, expect.unreachable);
      for (;;) {
        const { done, value } = await pieces.next();
        if (done) return value;
      }
    };
    expect(await isWhole(stream)).toBe(true);
    expect(await isWhole(Buffer.concat([stream, Buffer.alloc(9)]))).toBe(true);
    for (const length of [0, 1, 50, -5, -4, -1]) expect(await isWhole(stream.subarray(0, length))).toBe(false);
  });

  test.each([
    ["another method", 0x79, 0x18],
    ["too large a window", 0x88, 0x1c],
    ["a preset dictionary", 0x78, 0x20],
    ["a failed check", 0x78, 0x9d],
  ])("refuses a header with %s", async (_, cmf, flg) => {
    await expect(inflated([Uint8Array.of(cmf), Uint8Array.of(flg), packed.subarray(2)])).rejects.toThrow("damaged");
  });

  test("checks the checksum", async () => {
    await expect(inflated([packed.subarray(0, -1), Uint8Array.of(~packed.at(-1))])).rejects.toThrow("damaged");
  });

  test("asks for no more parts than the stream needs", async () => {
    function* endless() {
      yield packed;
      for (;;) yield new Uint8Array(1000);
    }
    expect((await inflated(endless())).length).toBe(data.length);
  });

  test("takes a stream that reaches further back than its header admits", async () => {
    const text = Buffer.concat(Array(200).fill(deflateSync(data.subarray(0, 20_000), { level: 1 })));
    const stream = Buffer.concat([Uint8Array.of(0x08, 0x1d), deflateSync(text).subarray(2)]);
    expect((await inflated(sliced(stream, 100))).equals(text)).toBe(true);
  });

  test.each([0, 1, 9])("bands at level %d join into one stream", async (level) => {
    const bands = sliced(data.subarray(0, 2 * engine.BAND_BYTES + 5), engine.BAND_BYTES);
    const blocks = await Promise.all(
      bands.map((band, index) =>
        engine.deflateBand(band, { level, dictionary: bands[index - 1]?.subarray(-32768), last: index === 2 }),
      ),
    );
    expect(inflateRawSync(Buffer.concat(blocks)).equals(Buffer.concat(bands))).toBe(true);
  });

  test("crc32 gives the standard check value, in any pieces", () => {
    const pieces = ["1234", "", "56789"].map((text) => new TextEncoder().encode(text));
    expect(pieces.reduce((crc, piece) => engine.crc32(piece, crc), 0)).toBe(0xcbf43926);
  });

  test.each([0, 1, 98_304, 98_305, 163_841, data.length])("deflates %d bytes at any level", async (length) => {
    const bytes = data.subarray(0, length);
    for (const level of [0, 1, undefined])
      expect(inflateSync(await engine.deflateBytes(bytes, { level })).equals(bytes)).toBe(true);
  });
});

test("the shortcut takes only a stream that is small, whole and sound", () => {
  const text = data.subarray(0, 5000);
  const stream = deflateSync(text);
  expect(node.inflateSmall(stream, 5000)).toEqual(text);
  expect(node.inflateSmall(stream, 4999)).toBeUndefined();
  expect(node.inflateSmall(stream.subarray(0, -1), 5000)).toBeUndefined();
  expect(node.inflateSmall(stream.with(-1, ~stream.at(-1)), 5000)).toBeUndefined();
  expect(node.inflateSmall(packed, data.length)).toBeUndefined();
});
