import { once } from "node:events";
import { createServer } from "node:http";
import { equalPixels, rgb8 } from "@gil-ts/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { serve } from "../../../../test/server.js";
import { failsWith, toy } from "../../test/toy.js";
import { encodeView, httpInput, readImage } from "../index.js";
import { retryAfterOf } from "./http-client.js";

const image = noise(rgb8, 300, 200);
const bytes = await encodeView(image, toy);
const quick = { retryDelay: 1 };

test.each([{}, { ignoresRanges: true }, { longest: 5000 }, { breaksAfter: 7001 }, { etag: "" }])(
  "a server with %j is read once, then from the cache",
  async (quirks) => {
    const file = { bytes, ...quirks };
    const device = await httpInput(await serve(file));
    expect(equalPixels(await readImage(device, toy), image)).toBe(true);
    const { requests } = file;
    expect(equalPixels(await readImage(device, toy), image)).toBe(true);
    expect([file.requests, file.sent < 1.5 * bytes.length]).toEqual([requests, true]);
  },
);

test("a small cache only costs requests", async () => {
  const device = await httpInput(await serve({ bytes }), { blockSize: 1000, cacheBytes: 0 });
  expect(equalPixels(await readImage(device, toy), image)).toBe(true);
});

test.each([
  { etag: '"2"' },
  { bytes: new Uint8Array(999_999) },
  { bytes: new Uint8Array(9) },
  { ignoresRanges: true, bytes: new Uint8Array(99_999) },
])("a file that changes is an error, case %#", async (change) => {
  const file = { bytes };
  const device = await httpInput(await serve(file));
  Object.assign(file, change);
  await failsWith(readImage(device, toy), "IO", "changed");
});

test("failures name the cause, and never the query", async () => {
  await failsWith(httpInput(await serve({ bytes, status: 404 })), "IO", "/image: The server answered 404");
  await failsWith(httpInput(await serve({ bytes, ignoresRanges: true }), { maxWholeBytes: 1000 }), "LIMIT");
  await failsWith(httpInput(await serve({ bytes, ignoresRanges: true, breaksAfter: 99 }), quick), "IO", "broke");
  await failsWith(httpInput(await serve({ bytes, breaksAfter: 0 }), quick), "IO");
  await failsWith(
    readImage(await httpInput(await serve({ bytes: new Uint8Array(0) })), toy),
    "UNKNOWN_FORMAT",
    "empty",
  );
  await failsWith(httpInput("image.tif"), "INVALID_ARGUMENT");
});

test("a password in the URL is refused, and not repeated", async () => {
  const error = await httpInput((await serve({ bytes })).replace("//", "//me:hidden@")).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.not.stringContaining("hidden") });
});

/** Serves `bytes` by ranges. `misbehave` gets each request's number from 0, and gives true if it has dealt with it. */
async function scripted(misbehave, { total = String(bytes.length), sizeIn416 = true } = {}) {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.headers);
    const [start, last] = /(\d+)-(\d+)/.exec(request.headers.range).slice(1).map(Number);
    const body = bytes.subarray(start, last + 1);
    const head = () =>
      response.writeHead(206, { "content-range": `bytes ${start}-${start + body.length - 1}/${total}` });
    if (misbehave(seen.length - 1, response, { head, body })) return;
    if (body.length > 0) head().end(body);
    else response.writeHead(416, sizeIn416 ? { "content-range": `bytes */${bytes.length}` } : {}).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/image`, seen };
}

const never = () => false;
const readsRight = async (device) => expect(equalPixels(await readImage(device, toy), image)).toBe(true);

const FAULTS = {
  "answers 429": (response) => response.writeHead(429).end(),
  "answers 500": (response) => response.writeHead(500).end(),
  "answers 503": (response) => response.writeHead(503).end("Later."),
  "drops the connection": (response) => response.destroy(),
  "drops it within a body": (response, { head, body }) => head().write(body.subarray(0, 9), () => response.destroy()),
  "drops it within the whole file": (response) => response.write(bytes.subarray(0, 9), () => response.destroy()),
  "stays silent": () => true,
  "falls silent within a body": (_, { head, body }) => head().write(body.subarray(0, 9)) || true,
};

test.each(Object.keys(FAULTS))("a server that twice %s is asked again", async (fault) => {
  const { url } = await scripted((count, ...rest) => (count === 0 || count === 3) && (FAULTS[fault](...rest) ?? true));
  await readsRight(await httpInput(url, { ...quick, timeout: fault.includes("silent") ? 300 : undefined }));
});

test.each([
  [503, 3, "answered 503 Service Unavailable. It was tried 3 times."],
  [501, 1, "answered 501"],
  [403, 1, "answered 403"],
])("a server that always answers %i is asked %i times", async (status, count, message) => {
  const { url, seen } = await scripted((_, response) => response.writeHead(status).end());
  await failsWith(httpInput(url, { ...quick, retries: 2 }), "IO", message);
  expect(seen.length).toBe(count);
});

test("silence ends in a timeout", async () => {
  const { url } = await scripted(() => true);
  await failsWith(httpInput(url, { ...quick, timeout: 20, retries: 1 }), "IO", "silent for 20 ms");
});

test("the waits double, follow Retry-After, and are capped", async () => {
  const asked = [undefined, undefined, "2", "86400"];
  const { url } = await scripted(
    (count, response) => count < 4 && response.writeHead(503, asked[count] && { "retry-after": asked[count] }).end(),
  );
  const [delays, { setTimeout }] = [[], globalThis];
  vi.spyOn(Math, "random").mockReturnValue(0);
  // Our waits are the timers with these lengths, and they are cut short.
  vi.spyOn(globalThis, "setTimeout").mockImplementation((action, delay, ...rest) =>
    setTimeout(action, [111, 222, 444, 888, 2000, 7777].includes(delay) && delays.push(delay) ? 0 : delay, ...rest),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  await httpInput(url, { retryDelay: 111, maxRetryDelay: 7777 });
  expect(delays).toEqual([111, 222, 2000, 7777]);
});

test.each([
  ["120", 120_000],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 7000],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 7000],
  ["Sun Nov  6 08:49:37 1994", 7000],
  ["Sun, 06 Nov 1994 08:00:00 GMT", 0],
  ["soon", 0],
])("Retry-After: %s is %i ms", (value, delay) => {
  expect(retryAfterOf(new Headers({ "retry-after": value, date: "Sun, 06 Nov 1994 08:49:30 GMT" }))).toBe(delay);
});

test.each([true, false])("a file of unstated size is read to its end (size in the 416: %s)", async (sizeIn416) => {
  const device = await httpInput((await scripted(never, { total: "*", sizeIn416 })).url);
  expect(device.size).toBeUndefined();
  await device.seek(10 * bytes.length);
  expect(await device.read(new Uint8Array(9))).toBe(0);
  await device.seek(bytes.length - 5);
  const tail = new Uint8Array(9);
  expect([await device.read(tail), device.size]).toEqual([5, bytes.length]);
  expect(tail.subarray(0, 5)).toEqual(bytes.subarray(-5));
  await readsRight(device);
});

test.each(
  [
    { Authorization: "Bearer 1", range: "bytes=5-6" },
    new Headers({ Authorization: "Bearer 1" }),
    [["Authorization", "Bearer 1"]],
  ].map((headers) => ({ headers })),
)("headers are sent, form %#", async ({ headers }) => {
  const { url, seen } = await scripted(never);
  await httpInput(url, { headers });
  expect(seen).toMatchObject([{ authorization: "Bearer 1", range: "bytes=0-16383" }]);
});

test.each([{ timeout: 0 }, { retries: 1.5 }, { retries: -1 }, { retryDelay: Number.NaN }, { headers: { a: "b\nc" } }])(
  "%j is refused",
  async (options) => failsWith(httpInput((await scripted(never)).url, options), "INVALID_ARGUMENT"),
);

test("an abort ends a backoff", async () => {
  const [controller, reason] = [new AbortController(), new Error("Enough.")];
  const { url, seen } = await scripted((_, response) =>
    response.writeHead(429, { "retry-after": "3600" }).end(() => setTimeout(() => controller.abort(reason), 100)),
  );
  await expect(httpInput(url, { signal: controller.signal, maxRetryDelay: Infinity })).rejects.toBe(reason);
  expect(seen.length).toBe(1);
});

test("aborting a read hangs up its request, and leaves the device fit for another", async () => {
  const [controller, reason] = [new AbortController(), new Error("Enough.")];
  let hungUp: Promise<unknown> | undefined;
  const { url } = await scripted((count, response) => {
    if (count !== 1) return false;
    hungUp = once(response, "close");
    controller.abort(reason);
    return true;
  });
  const device = await httpInput(url, { timeout: Infinity });
  await expect(readImage(device, toy, { signal: controller.signal })).rejects.toBe(reason);
  await hungUp;
  await readsRight(device);
});
