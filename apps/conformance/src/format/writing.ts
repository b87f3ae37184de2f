import {
  type Band,
  cmyk8,
  compatible,
  createImage,
  deviceN,
  type Encoder,
  type FormatTag,
  GilError,
  gray1,
  gray8,
  rgb8,
  rgb32f,
  rgba8,
  rgba16,
  sampleFormat,
  uint8,
} from "@gil-ts/core";
import { canWrite, encodeView } from "@gil-ts/io";
import { attempt, during, ensure, ensureRefused, hasCode } from "../case.js";
import { encode, type Writing } from "./direct.js";
import { ensureHolds, required } from "./round-trip.js";
import { type Author, fileOf, pictureFor, representatives, sharedFormats } from "./subject.js";

export function writingChecks(author: Author, encoder: Encoder, reader: FormatTag | undefined) {
  const { tag, settings } = author;
  const write = (picture: Band, how: Writing) => encode(encoder, picture, { ...how, settings });
  const ensureWrites = async (picture: Band, how: Writing) =>
    ensureHolds(await write(picture, how), picture, author, required(reader));
  const forEachPicture = (check: (picture: Band) => Promise<void>) => async () => {
    for (const pixelFormat of representatives(sharedFormats(author, reader)))
      await during(pixelFormat.name, () => check(pictureFor(author, pixelFormat, 37, 29)));
  };

  return {
    "writing in bands": forEachPicture(async (picture) => {
      for (const rows of [1, 7]) await during(`${rows} rows at a time`, () => ensureWrites(picture, { rows }));
    }),

    "an output device that cannot seek": forEachPicture((picture) => ensureWrites(picture, { seekable: false })),

    "a failing output device": forEachPicture(async (picture) => {
      const { length } = await write(picture, {});
      const error = new GilError("IO", "The device failed.");
      for (const after of [0, length >> 1, length - 1]) {
        await during(`failing after ${after} of ${length} bytes`, () =>
          ensureRefused("IO", () => write(picture, { fail: { after, error } })),
        );
      }
    }),

    "closing a Writer": forEachPicture(async (picture) => {
      for (const stopAt of [0, 1, undefined]) {
        await during(stopAt === undefined ? "after finish" : `after ${stopAt} rows`, () =>
          write(picture, { rows: 1, stopAt, linger: true }),
        );
      }
    }),

    "limits on writing": forEachPicture(async (picture) => {
      const outcome = await attempt(() => write(picture, { maxMemory: 100 }));
      if ("error" in outcome) ensure(hasCode(outcome.error, "LIMIT"), "the error LIMIT or a file", outcome.error);
      else await ensureHolds(outcome.value, picture, author, required(reader));
    }),

    "cancelling a write": forEachPicture(async (picture) => {
      const [controller, reason] = [new AbortController(), new Error("Cancelled.")];
      const options = { ...settings, signal: controller.signal, onProgress: () => controller.abort(reason) };
      const outcome = await attempt(() => encodeView(picture, tag, options));
      const got = "error" in outcome ? outcome.error : "a file";
      ensure(got === reason, "the signal's reason", got);
      await during("the next write", () => ensureWrites(picture, {}));
    }),

    async "pixel formats that are not listed"() {
      for (const pixelFormat of [gray1, gray8, rgb8, rgba8, rgba16, rgb32f, cmyk8, sampleFormat(deviceN(5), uint8)]) {
        await during(pixelFormat.name, async () => {
          const matched = encoder.match?.(pixelFormat);
          ensure(!matched || compatible(matched, pixelFormat), "match to give a compatible format", matched?.name);
          if (canWrite(pixelFormat, tag)) return;
          await ensureRefused("INCOMPATIBLE", () => fileOf(author, createImage(pixelFormat, 2, 2)));
        });
      }
    },
  };
}
