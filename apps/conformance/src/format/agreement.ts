import { copyPixels, createImage, type FormatTag, type Region, type Size, type View } from "@gil-ts/core";
import { type OpenOptions, openReader, readImage } from "@gil-ts/io";
import { describe, during } from "../case.js";
import { ensureSamePixels } from "../compare.js";
import { watchedInput } from "./devices.js";

const MAX_READS = 2 ** 14;

export const partOf = (view: View, { x, y, width, height }: Region) => view.subimage(x, y, width, height);

/** The last pixel, the middle and the first column, so that each goes back from the one before it. */
export function regionsOf({ width, height }: Size): Region[] {
  const [x, y] = [Math.floor(width / 3), Math.floor(height / 3)];
  return [
    { x: width - 1, y: height - 1, width: 1, height: 1 },
    { x, y, width: Math.ceil(width / 2), height: Math.ceil(height / 2) },
    { x: 0, y: 0, width: 1, height },
  ];
}

/** Holds io's scanline, skipping, region and trickling reads of a file against its whole image. */
export async function ensureReadsAgree(bytes: Uint8Array, tag: FormatTag, options: OpenOptions = {}): Promise<void> {
  const stored = { ...options, orient: false };
  const whole = await readImage(bytes, tag, stored);
  const { pixelFormat, width, height } = whole;

  await during("scanlines", async () => {
    const lines = createImage(pixelFormat, width, height);
    await using reader = await openReader(bytes, tag, { ...options });
    for await (const row of reader.scanlines()) copyPixels(row, lines.subimage(0, reader.row - 1, width, 1));
    ensureSamePixels(lines, whole);
  });

  await using reader = await openReader(bytes, tag, { ...options });
  for await (const row of reader.scanlines()) {
    const y = reader.row - 1;
    await during(`row ${y}, after a skip`, () => ensureSamePixels(row, whole.subimage(0, y, width, 1)));
    await reader.skipRows(Math.min(height - reader.row, Math.ceil(height / 7)));
  }

  for (const region of regionsOf(whole)) {
    await during(`the region ${describe(region)}`, async () =>
      ensureSamePixels(await readImage(bytes, tag, { ...stored, region }), partOf(whole, region)),
    );
  }

  // A large file is given in as many pieces as a small one, because each read has its cost.
  const step = Math.ceil(bytes.length / MAX_READS);
  await during(`${step} bytes at a time`, async () => {
    const { device } = watchedInput(bytes, { seekable: false, step });
    ensureSamePixels(await readImage(device, tag, stored), whole);
  });
}
