import { equalPixels, rgb8 } from "@gil-ts/core";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { serve } from "../../../../test/server.js";
import { failsWith, toy } from "../../test/toy.js";
import { encodeView, httpInput, readImage } from "../index.js";

const image = noise(rgb8, 300, 200);
const bytes = await encodeView(image, toy);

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
  await failsWith(httpInput(await serve({ bytes, ignoresRanges: true, breaksAfter: 99 })), "IO", "broke");
  await failsWith(httpInput(await serve({ bytes, breaksAfter: 0 })), "IO");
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
