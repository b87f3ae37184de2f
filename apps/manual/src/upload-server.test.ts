import { once } from "node:events";
import { request } from "node:http";
import { setTimeout } from "node:timers/promises";
import sharp from "sharp";
import { expect, test } from "vitest";
import { startUploadServer } from "../test/upload-server.js";

const post = await startUploadServer();
const clear = await sharp({ create: { width: 900, height: 600, channels: 4, background: "#0000" } })
  .png()
  .toBuffer();

test("a transparent picture comes back small and white", async () => {
  const response = await post(clear);
  const { data, info } = await sharp(await response.arrayBuffer())
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect([response.headers.get("content-type"), info.width, info.height, data[0]]).toEqual([
    "image/jpeg",
    200,
    133,
    255,
  ]);
});

test("a large upload that is no picture gets its answer, and the connection goes on", async () => {
  for (const size of [30e6, 0]) {
    const response = await post(Buffer.alloc(size, "x"));
    expect([response.status, (await response.json()).code]).toEqual([400, "UNKNOWN_FORMAT"]);
  }
});

test("a client that goes away does no harm", async () => {
  const upload = request(post.url, { method: "POST", headers: { "content-length": 1e6 } });
  upload.write(clear.subarray(0, 100));
  await setTimeout(50);
  await Promise.all([once(upload, "error"), upload.destroy()]);
  expect((await post(clear)).status).toBe(200);
});
