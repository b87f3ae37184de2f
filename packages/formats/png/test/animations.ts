// Animations made chunk by chunk, and a way to read all their pages.
import { deflateSync } from "node:zlib";
import { createImage } from "@gil-ts/core";
import { openReader } from "@gil-ts/io";
import { chunkBytes, uint32Bytes } from "../src/chunks.js";
import { png } from "../src/index.js";
import { fileOf } from "./files.js";

export const filtered = (...rows: number[][]) => Uint8Array.from(rows.flatMap((row) => [0, ...row]));

/** Each frame has its filtered `rows` and any fields of fcTL. The first is the default image, and may be a `poster`. */
export function animationOf(header, frames, { before = [], loopCount = 0, count = undefined } = {}) {
  const chunks = [];
  let sequence = 0;
  for (const [index, frame] of frames.entries()) {
    const { width = 2, height = 2, x = 0, y = 0, delay = [1, 10], dispose = 0, blend = 0 } = { ...header, ...frame };
    if (!frame.poster) {
      const fields = [sequence++, width, height, x, y, (delay[0] << 16) | delay[1]].map(uint32Bytes);
      chunks.push(chunkBytes("fcTL", ...fields, Uint8Array.of(dispose, blend)));
    }
    const stream = deflateSync(frame.rows);
    for (const part of [stream.subarray(0, 3), stream.subarray(3)])
      chunks.push(index === 0 ? chunkBytes("IDAT", part) : chunkBytes("fdAT", uint32Bytes(sequence++), part));
  }
  const counts = [count ?? frames.filter(({ poster }) => !poster).length, loopCount];
  return fileOf(header, chunkBytes("acTL", ...counts.map(uint32Bytes)), ...before, ...chunks);
}

export async function readPages(input, options = {}) {
  await using reader = await openReader(input, png, options);
  const pages = [];
  for await (const { info } of reader.pages()) {
    const image = createImage(info.pixelFormat, info.width, info.height, { metadata: info.metadata });
    await reader.readRows(image);
    pages.push(image);
  }
  return pages;
}
