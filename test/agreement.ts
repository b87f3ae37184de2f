import { copyPixels, createImage, equalPixels } from "@gil-ts/core";
import { openReader, readImage } from "@gil-ts/io";
import { expect } from "vitest";
import { trickle } from "./devices.js";

/** Holds scanline, skipping, region and one-byte-at-a-time reads of a file against its whole image. */
export async function expectReadsToAgree(bytes, tag, options = {}) {
  const stored = { ...options, orient: false };
  const whole = await readImage(bytes, tag, stored);
  const { pixelFormat, width, height } = whole;

  const lines = createImage(pixelFormat, width, height);
  {
    await using reader = await openReader(bytes, tag, options);
    for await (const row of reader.scanlines()) copyPixels(row, lines.subimage(0, reader.row - 1, width, 1));
  }
  expect(equalPixels(lines, whole), "scanlines").toBe(true);

  {
    await using reader = await openReader(bytes, tag, options);
    for await (const row of reader.scanlines()) {
      expect(equalPixels(row, whole.subimage(0, reader.row - 1, width, 1)), `row ${reader.row - 1}, after a skip`).toBe(
        true,
      );
      await reader.skipRows(Math.min(height - reader.row, Math.ceil(height / 7)));
    }
  }

  const [x, y] = [Math.floor(width / 3), Math.floor(height / 3)];
  for (const region of [
    { x, y, width: Math.ceil(width / 2), height: Math.ceil(height / 2) },
    { x: width - 1, y: height - 1, width: 1, height: 1 },
  ]) {
    const part = await readImage(bytes, tag, { ...stored, region });
    expect(
      equalPixels(part, whole.subimage(region.x, region.y, region.width, region.height)),
      JSON.stringify(region),
    ).toBe(true);
  }

  expect(equalPixels(await readImage(trickle(bytes), tag, stored), whole), "one byte at a time").toBe(true);
}
