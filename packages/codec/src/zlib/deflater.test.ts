import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { Deflater } from "./index.js";

const data = Uint8Array.from({ length: 2 ** 21 }, (_, at) => (at % 1000 < 100 ? Math.imul(at, at) >> 9 : 0));

async function deflated(bytes, step) {
  const bands = [];
  const deflater = new Deflater(async (band) => void bands.push(band));
  for (let at = 0; at < bytes.length; at += step) await deflater.write(bytes.subarray(at, at + step));
  const early = bands.length;
  await deflater.finish();
  return { stream: Buffer.concat(bands), early };
}

test.each([0, 1, 2 ** 18, 2 ** 18 + 1, data.length])("%d bytes make one stream, however they come", async (length) => {
  const bytes = data.subarray(0, length);
  const { stream } = await deflated(bytes, 997);
  expect(inflateSync(stream).equals(bytes)).toBe(true);
  expect((await deflated(bytes, data.length)).stream.equals(stream)).toBe(true);
});

test("bands go out before the end", async () => {
  expect((await deflated(data, 997)).early).toBeGreaterThan(0);
});
