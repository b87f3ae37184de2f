import { memoryOutput } from "@gil-ts/codec";
import { copyPixels, createImage, fillPixels, rgb8, rgba8 } from "@gil-ts/core";
import { encodeView, openReader, openWriter, readImage, readImageInfo } from "@gil-ts/io";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { noise, picture } from "../../../../test/pictures.js";
import { chunksOf, fileOf, vp8xChunk } from "./container.js";
import { webp } from "./index.js";

const KINDS = [rgb8, rgba8].flatMap((pixelFormat) =>
  [false, true].map((lossless) => ({ pixelFormat, name: pixelFormat.name, lossless })),
);
const [DISPOSE, NO_BLEND] = [1, 2];
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

function solid([red, green, blue, alpha], width = 1, height = 1) {
  const image = createImage(alpha === undefined ? rgb8 : rgba8, width, height);
  fillPixels(image, { red, green, blue, ...(alpha !== undefined && { alpha }) });
  return image;
}

async function anmf(image, { x = 0, y = 0, flags = 0 } = {}) {
  const fields = [x / 2, y / 2, image.width - 1, image.height - 1, 70].flatMap((value) => [value, value >> 8, 0]);
  const still = await encodeView(image, webp, { lossless: true });
  return ["ANMF", Uint8Array.of(...fields, flags, ...still.subarray(12))];
}

/** The file suggests an opaque white background, which must not show. */
const animationOf = async (width, height, frames, flags = 0x12) =>
  fileOf([
    vp8xChunk(flags, { width, height }),
    ["ANIM", Uint8Array.of(255, 255, 255, 255, 3, 1)],
    ...(await Promise.all(frames)),
  ]);

async function readPages(input, options = {}) {
  await using reader = await openReader(input, webp, options);
  const pages = [];
  for await (const { info } of reader.pages()) {
    const image = createImage(info.pixelFormat, info.width, info.height);
    await reader.readRows(image);
    pages.push({ samples: [...image.bytes], frame: info.metadata.frame });
  }
  return pages;
}
const samplesOf = async (input, options) => (await readPages(input, options)).map(({ samples }) => samples);
const bySharp = async (file) => [...(await sharp(file, { animated: true, ignoreIcc: true }).raw().toBuffer())];

async function written(pages, options = {}, seekable = true) {
  const memory = memoryOutput();
  const device = seekable ? memory : { write: memory.write, flush: memory.flush };
  await using writer = await openWriter(device, pages[0], webp, { pageCount: pages.length, ...options });
  for (const [index, page] of pages.entries()) {
    if (index > 0) await writer.nextPage(page);
    await writer.writeRows(page);
  }
  await writer.finish();
  return memory.toBytes();
}

describe("reading", () => {
  test.each(KINDS)("sharp's animation of $name, lossless $lossless", async ({ pixelFormat, lossless }) => {
    // A square moves over one picture, so that libwebp stores the later frames as rectangles.
    const strip = createImage(pixelFormat, 40, 4 * 30);
    for (let page = 0; page < 4; page++) {
      copyPixels(picture(pixelFormat, 40, 30), strip.subimage(0, 30 * page, 40, 30));
      copyPixels(noise(pixelFormat, 6, 6), strip.subimage(4 + 6 * page, 32 * page + 4, 6, 6));
    }
    const raw = { width: 40, height: 120, pageHeight: 30, channels: pixelFormat.channelList.length };
    const delay = [30, 400, 65_000, 50];
    const file = await sharp(strip.bytes, { raw }).webp({ lossless, delay, loop: 5 }).toBuffer();
    const expected = await bySharp(file);
    for (const input of [file, trickle(file, 50)]) {
      const pages = await readPages(input, { strict: true, onOmit: () => expect.unreachable() });
      expect(pages.map(({ frame }) => frame)).toEqual(delay.map((each) => ({ delay: each, loopCount: 5 })));
      // sharp gives alpha to any animation that has a frame smaller than its canvas.
      const channels = expected.length / (40 * 120);
      const own = pages[0].samples.length / (40 * 30);
      expect(pages.flatMap(({ samples }) => samples)).toEqual(expected.filter((_, at) => at % channels < own));
    }
  });

  test("offsets, disposal and blending give the canvas that sharp shows, by either way to a page", async () => {
    const file = await animationOf(3, 1, [
      anmf(solid(RED, 3)),
      anmf(solid(BLUE), { x: 2, flags: DISPOSE }),
      anmf(solid(CLEAR, 2)),
      anmf(solid(CLEAR), { flags: NO_BLEND }),
      anmf(solid(BLUE, 3), { flags: NO_BLEND | DISPOSE }),
      anmf(solid(RED), { x: 2 }),
    ]);
    const expected = [
      [RED, RED, RED],
      [RED, RED, BLUE],
      [RED, RED, CLEAR],
      [CLEAR, RED, CLEAR],
      [BLUE, BLUE, BLUE],
      [CLEAR, CLEAR, RED],
    ].map((pixels) => pixels.flat());
    expect(await samplesOf(file)).toEqual(expected);
    expect(await bySharp(file)).toEqual(expected.flat());
    for (const [page, samples] of expected.entries())
      expect([...(await readImage(trickle(file), webp, { page })).bytes]).toEqual(samples);
    expect(await readImageInfo(file, webp)).toMatchObject({ pageCount: 6, metadata: { frame: { loopCount: 259 } } });
    await expect(readImage(file, webp, { page: 6 })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });

  test("blending composites colours that are not premultiplied", async () => {
    const file = await animationOf(1, 1, [anmf(solid([200, 0, 0, 102])), anmf(solid([100, 0, 255, 51]))]);
    // Alpha is 0.2 + 0.8 × 0.4 = 0.52, and red is (0.2 × 100 + 0.32 × 200) / 0.52.
    expect((await samplesOf(file))[1]).toEqual([162, 0, 98, 133]);
  });

  test("an animation that states no alpha is rgb8 until a frame is disposed of", async () => {
    const frames = [
      anmf(solid([1, 2, 3], 3)),
      anmf(solid([4, 5, 6]), { x: 2, flags: DISPOSE }),
      anmf(solid([7, 8, 9])),
    ];
    expect(await samplesOf(await animationOf(3, 1, frames, 0x02))).toEqual([
      [1, 2, 3, 1, 2, 3, 1, 2, 3],
      [1, 2, 3, 1, 2, 3, 4, 5, 6],
      [7, 8, 9, 255, 1, 2, 3, 255, ...CLEAR],
    ]);
  });

  test("a damaged frame costs only the pages that depend on it, and partial repeats the page before", async () => {
    const [type, data] = await anmf(noise(rgba8, 2, 1));
    const frames = [anmf(solid(RED, 2)), [type, data.fill(255, 29)], anmf(solid(BLUE, 2), { flags: NO_BLEND })];
    const file = await animationOf(2, 1, frames);
    await expect(readImage(file, webp, { page: 1 })).rejects.toMatchObject({ code: "CORRUPT" });
    expect([...(await readImage(file, webp, { page: 2 })).bytes]).toEqual([...BLUE, ...BLUE]);
    expect(await samplesOf(file, { partial: true })).toEqual([RED, RED, BLUE].map((pixel) => [...pixel, ...pixel]));
  });

  test.each([
    ["outside the canvas", () => anmf(solid(RED), { x: 2 })],
    ["too short", () => ["ANMF", new Uint8Array(4)]],
    ["no pixels", () => ["ANMF", new Uint8Array(16)]],
    ["run past", async () => ["ANMF", (await anmf(solid(RED)))[1].subarray(0, 30)]],
  ])("a later frame is refused: %s", async (message, frame) => {
    const file = await animationOf(1, 1, [anmf(solid(RED)), frame(), anmf(solid(BLUE))]);
    await expect(readImage(file, webp, { page: 1 })).rejects.toThrow(message);
    expect([...(await readImage(file, webp)).bytes]).toEqual(RED);
  });

  test("a file that is cut anywhere fails, or says that frames are missing", async () => {
    const file = await animationOf(1, 1, [anmf(solid(RED)), anmf(solid(BLUE))]);
    for (let length = 16; length < file.length - 1; length++) {
      let outcome: unknown;
      const onOmit = (_, kind) => {
        outcome = kind;
      };
      await readPages(file.subarray(0, length), { onOmit }).catch(({ code }) => {
        outcome = code;
      });
      expect(["TRUNCATED", "content"]).toContain(outcome);
    }
  });

  test("limits bound the frames and the canvas, and memory does not grow with the frames", async () => {
    const frame = await anmf(solid([9, 9, 9, 9], 100, 100));
    const file = await animationOf(100, 100, Array(60).fill(frame));
    const read = (limits, page = 59) => readImage(file, webp, { page, limits });
    await expect(read({ maxPages: 59 }, 1)).rejects.toThrow("maxPages");
    await expect(read({ maxMemory: 100_000 })).rejects.toThrow("maxMemory");
    expect((await read({ maxPages: 1 }, 0)).width).toBe(100);
    expect((await read({ maxPages: 60, maxMemory: 400_000, maxMetadata: 1000 })).width).toBe(100);
    const huge = await animationOf(60_000, 60_000, [frame, frame]);
    await using reader = await openReader(huge, webp, { page: 1 });
    await expect(reader.readRows(createImage(rgba8, 60_000, 1))).rejects.toThrow("maxMemory");
  });
});

describe("writing", () => {
  const timed = (delay, loopCount = 0) => solid(RED).withMetadata({ frame: { delay, loopCount } });

  test.each(KINDS)("sharp reads our animation of $name, lossless $lossless", async ({ pixelFormat, lossless }) => {
    // Frames of this size are encoded in a thread, which takes their memory.
    const whole = picture(pixelFormat, 231, 131);
    const delay = [40, 70_000, 250];
    const images = delay.map((_, page) => {
      const image = createImage(pixelFormat, 131, 131);
      copyPixels(whole.subimage(50 * page, 0, 131, 131), image);
      return image;
    });
    const pages = images.map((image, page) =>
      image.withMetadata({ frame: { delay: delay[page], loopCount: 300 }, orientation: 6 }),
    );
    const file = await written(pages, { lossless, effort: 0 });
    expect(Buffer.compare(await written(pages, { lossless, effort: 0 }, false), file)).toBe(0);
    expect([...chunksOf(file)].map(([type]) => type).join()).toBe("VP8X,ANIM,ANMF,ANMF,ANMF,EXIF");
    expect(await sharp(file).metadata()).toMatchObject({ pages: 3, delay, loop: 300, orientation: 6 });
    const [theirs, given] = [await bySharp(file), images.flatMap(({ bytes }) => [...bytes])];
    const error = given.reduce((sum, value, at) => sum + Math.abs(value - theirs[at]), 0) / given.length;
    expect(error).toBeLessThanOrEqual(lossless ? 0 : 255 * webp.write.loss);
    expect((await samplesOf(trickle(file, 999))).flat()).toEqual(theirs);
  });

  test.each([
    [33.4, 0, { delay: 33, loopCount: 0 }, "whole milliseconds"],
    [2 ** 24, 0, { delay: 2 ** 24 - 1, loopCount: 0 }, "whole milliseconds"],
    [50, 65_536, { delay: 50, loopCount: 65_535 }, "loop count of 65536"],
  ])("a delay of %d with a loop count of %d is a warning", async (delay, loopCount, stored, message) => {
    const warnings = [];
    const pages = [timed(50, loopCount), timed(delay, loopCount)];
    const file = await written(pages, { onWarning: (warning) => warnings.push(warning) });
    expect([(await readPages(file))[1].frame, warnings]).toEqual([stored, [expect.stringContaining(message)]]);
  });

  test("frames must be alike, and as many as pageCount says", async () => {
    const two = [timed(50), timed(50)];
    await expect(written(two, { pageCount: undefined })).rejects.toThrow("Set pageCount");
    await expect(written(two, { pageCount: 3 })).rejects.toThrow("too many");
    await expect(written([...two, timed(50)], { pageCount: 2 })).rejects.toThrow("too few");
    for (const other of [solid(RED, 2), solid([1, 2, 3])])
      await expect(written([timed(50), other])).rejects.toMatchObject({ code: "INCOMPATIBLE" });
  });
});
