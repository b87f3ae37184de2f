import { createBand, type Decoder, type FormatTag, matchPixelFormat, type Reader, type View } from "@gil-ts/core";
import { readImage, readImageInfo } from "@gil-ts/io";
import { describe, during, ensure } from "../case.js";
import { ensureSamePixels, sizeOf } from "../compare.js";
import { ensureReadsAgree, partOf, regionsOf } from "./agreement.js";
import { decode, readAll, withReader } from "./direct.js";
import type { ForEachFile } from "./subject.js";

const DEVICES = {
  "a device that cannot seek": { seekable: false },
  "a device with short reads": { step: 7 },
  "a device with short reads that cannot seek": { seekable: false, step: 61 },
};

async function ensureNextRow(reader: Reader, whole: View, y: number): Promise<void> {
  const row = createBand(whole.pixelFormat, whole.width, 1);
  await reader.readRows(row);
  await during(`row ${y}`, () => ensureSamePixels(row, whole.subimage(0, y, whole.width, 1)));
}

async function ensureSkips(reader: Reader, whole: View, first: number): Promise<void> {
  for (let y = 0, count = first; y + count < whole.height; y += count + 1, count = (2 * count + 1) % 19) {
    if (count > 0) await reader.skipRows?.(count);
    await during(`after skipping ${count}`, () => ensureNextRow(reader, whole, y + count));
  }
}

async function ensureRegions(reader: Reader, whole: View): Promise<void> {
  for (const [y, region] of regionsOf(whole).entries()) {
    const part = createBand(whole.pixelFormat, region.width, region.height);
    part.bytes.fill(0xff);
    await during(`the region ${describe(region)}`, async () => {
      await reader.readRegion?.({ x: region.x, y: region.y }, part);
      ensureSamePixels(part, partOf(whole, region));
    });
    if (y < whole.height) await during("after a region", () => ensureNextRow(reader, whole, y));
  }
}

/** Every way of reading an undamaged file gives the same pixels. */
export function readingChecks(tag: FormatTag, decoder: Decoder, forEachFile: ForEachFile) {
  const againstWhole = (check: (bytes: Uint8Array, whole: View) => Promise<void>) =>
    forEachFile(async (bytes) => check(bytes, await decode(decoder, bytes)));

  return {
    info: forEachFile(async (bytes) => {
      const [info, image] = [await readImageInfo(bytes, tag), await readImage(bytes, tag)];
      const [said, found] = [info, image].map((each) => `${sizeOf(each)} ${each.pixelFormat.name}`);
      ensure(said === found, `the info to say ${found}`, said);
      ensure(matchPixelFormat(decoder, info.pixelFormat), "a pixel format that read lists", info.pixelFormat.name);
      await during("turning details into JSON", () => JSON.stringify(info.details));
    }),

    scanlines: againstWhole(async (bytes, whole) => {
      for (const step of [1, 7]) {
        await during(`${step} rows at a time`, async () =>
          ensureSamePixels(await withReader(decoder, bytes, {}, (reader) => readAll(reader, { step })), whole),
        );
      }
    }),

    "every pixel is set": againstWhole(async (bytes, whole) => {
      ensureSamePixels(await withReader(decoder, bytes, {}, (reader) => readAll(reader, { stale: 0xff })), whole);
    }),

    "skipping and regions": againstWhole(async (bytes, whole) => {
      for (const seekable of [true, false]) {
        const open = (work: (reader: Reader) => unknown) => withReader(decoder, bytes, { seekable }, work);
        await during(seekable ? "with seeking" : "without seeking", async () => {
          for (const first of [0, 9]) await open((reader) => reader.skipRows && ensureSkips(reader, whole, first));
          await open((reader) => reader.readRegion && ensureRegions(reader, whole));
        });
      }
      await ensureReadsAgree(bytes, tag);
    }),

    "input devices": againstWhole(async (bytes, whole) => {
      for (const [kind, behaviour] of Object.entries(DEVICES))
        await during(kind, async () => ensureSamePixels(await decode(decoder, bytes, behaviour), whole));
      const [blob, image] = [new Blob([bytes.slice()]), await readImage(bytes, tag)];
      for (const [kind, input] of Object.entries({ "a Blob": blob, "a web stream": blob.stream() }))
        await during(kind, async () => ensureSamePixels(await readImage(input, tag), image));
    }),

    "two Readers at once": againstWhole((bytes, whole) =>
      withReader(decoder, bytes, {}, async (first) => {
        await ensureNextRow(first, whole, 0);
        await withReader(decoder, bytes, {}, async (second) => {
          for (let y = 1; y < whole.height; y++) {
            await ensureNextRow(second, whole, y - 1);
            await ensureNextRow(first, whole, y);
          }
        });
      }),
    ),

    "closing a Reader": againstWhole(async (bytes, whole) => {
      const close = (work: (reader: Reader) => unknown) => withReader(decoder, bytes, { linger: true }, work);
      await during("after the header", () => close(() => {}));
      await during("after one row", () => close((reader) => ensureNextRow(reader, whole, 0)));
      await during("after the last row", () => close((reader) => readAll(reader)));
    }),
  };
}
