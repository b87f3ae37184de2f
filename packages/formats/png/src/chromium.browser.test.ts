// Chromium is the reference for how an animation plays, and for what the colour chunks mean.
import { memoryOutput, profileFor } from "@gil-ts/codec";
import { gray8, grayAlpha8, rgb8, rgba8, tightRowBytes, toImage } from "@gil-ts/core";
import { encodeView, openWriter } from "@gil-ts/io";
import { afterAll, expect, test } from "vitest";
import { launchChromium, serveFolder } from "../../../../test/chromium.js";
import { noise } from "../../../../test/pictures.js";
import { animationOf, filtered, readPages } from "../test/animations.js";
import { chunk, scramble } from "../test/files.js";
import { passesOf } from "./adam7.js";
import { COLOR_TYPES } from "./color-type.js";
import { png } from "./index.js";

const [browser, server] = await Promise.all([launchChromium(), serveFolder(import.meta.dirname)]);
afterAll(() => Promise.all([browser.close(), server.close()]));
const tab = await browser.newPage();
// ImageDecoder needs a secure context, which any page from loopback is.
await tab.route(server.url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
await tab.goto(server.url);

/** Each frame as it looks on white, since browsers premultiply and so lose the colours of faint pixels. */
function shown(file: Uint8Array) {
  return tab.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({ type: "image/png", data: Uint8Array.from(bytes) });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const frames = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const area = [0, 0, image.displayWidth, image.displayHeight];
      const context = new OffscreenCanvas(area[2], area[3]).getContext("2d");
      context.fillStyle = "white";
      context.fillRect(...area);
      context.drawImage(image, 0, 0);
      frames.push({ samples: [...context.getImageData(...area).data], delay: image.duration / 1000 });
    }
    return { frames, repetitionCount };
  }, Array.from(file));
}

/** The same for a still picture in an `img` element. */
function shownStill(file: Uint8Array) {
  return tab.evaluate(async (bytes) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([Uint8Array.from(bytes)]));
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return [...context.getImageData(0, 0, image.width, image.height).data];
  }, Array.from(file));
}

const onWhite = (view) =>
  Array.from(toImage(view.colorConverted(rgba8)).bytes).map((sample, at, all) =>
    at % 4 === 3 ? 255 : 255 + ((sample - 255) * all[at | 3]) / 255,
  );
const distance = (a: number[], b: number[]) => Math.max(...a.map((sample, at) => Math.abs(sample - b[at])));

const KINDS = Object.entries(COLOR_TYPES).flatMap(([colorType, { byDepth }]) =>
  Object.entries(byDepth).map(([depth, format]) => ({ colorType, bitDepth: Number(depth), format })),
);

test.each(KINDS)("every op on $colorType in $bitDepth bits plays alike", async ({ colorType, bitDepth, format }) => {
  const random = scramble(new Uint8Array(20_000));
  let used = 0;
  const take = (count: number) => Array.from({ length: count }, () => random[used++]);
  for (const variant of [false, true]) {
    const header = { width: 9, height: 7, colorType, bitDepth, interlaced: variant };
    const rowsOf = (size) =>
      filtered(
        ...(header.interlaced ? passesOf(size) : [size]).flatMap(({ width, height }) =>
          Array.from({ length: height }, () => take(tightRowBytes(format, width))),
        ),
      );
    const frames = [{ rows: rowsOf(header), poster: variant }];
    for (let op = 0; op < 6; op++) {
      const region = { x: op % 4, y: op % 3, width: 6, height: 5 };
      frames.push({ ...region, dispose: op % 3, blend: op % 2, rows: rowsOf(region) });
    }
    const before = colorType === "palette" ? [chunk("PLTE", ...take(3 << bitDepth))] : [];
    if (variant && /palette|gray$/.test(colorType)) before.push(chunk("tRNS", 0, 1));
    const file = animationOf(header, frames, { before });
    const pages = (await readPages(file, { strict: true })).slice(Number(variant));
    const theirs = (await shown(file)).frames;
    expect(theirs).toHaveLength(pages.length);
    // Chromium rounds to 8 bits when it premultiplies, and again at each blend.
    for (const [at, page] of pages.entries()) expect(distance(onWhite(page), theirs[at].samples)).toBeLessThan(3);
  }
});

test.each([false, true])("a written animation plays, with a poster: %s", async (poster) => {
  const strip = noise(grayAlpha8, 9, 21);
  const pages = [200, 40, 1500].map((delay, at) =>
    strip.subimage(0, 7 * at, 9, 7).withMetadata({ frame: { delay, loopCount: 3, poster: poster && at === 0 } }),
  );
  const output = memoryOutput();
  await using writer = await openWriter(output, pages[0], png, { pageCount: 3 });
  for (const page of pages) {
    if (page !== pages[0]) await writer.nextPage(page);
    await writer.writeRows(page);
  }
  await writer.finish();
  const { frames, repetitionCount } = await shown(output.toBytes());
  const played = pages.slice(Number(poster));
  expect([frames.map(({ delay }) => delay), repetitionCount]).toEqual([
    played.map((page) => page.metadata.frame.delay),
    2,
  ]);
  for (const [at, page] of played.entries()) expect(distance(onWhite(page), frames[at].samples)).toBeLessThan(2);
});

const xy = (x, y) => ({ x, y });
const chromaticities = { white: xy(0.3457, 0.3585), red: xy(0.64, 0.33), green: xy(0.21, 0.71), blue: xy(0.15, 0.06) };
const cicp = (primaries, transfer, fullRange = true) => ({ cicp: { primaries, transfer, matrix: 0, fullRange } });

test.each([
  ...[0.1, 0.43181, 0.43182, 0.45455, 0.47727, 0.47728, 1, 2.2].map((gamma) => ({ gamma })),
  { chromaticities },
  { gamma: 0.45455, chromaticities },
  { gamma: 1, chromaticities: { white: xy(0, 0), red: xy(0, 0), green: xy(0, 0), blue: xy(0, 0) } },
  { srgbIntent: 0, gamma: 1 },
  ...[1, 2, 4, 5, 6, 7, 8, 9, 11, 13, 14, 15, 17].map((transfer) => cicp(1, transfer)),
  ...[2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 22].map((primaries) => cicp(primaries, 13)),
  { ...cicp(12, 13, false), gamma: 1 },
])("the profile for %j looks as the chunks do", async (color) => {
  for (const format of [rgb8, gray8]) {
    const view = noise(format, 32, 32);
    const described = await shownStill(await encodeView(view.withMetadata({ color }), png));
    const profiled = await shownStill(await encodeView(view.withMetadata({ icc: profileFor(color, format) }), png));
    expect(distance(described, profiled), format.name).toBeLessThanOrEqual(1);
  }
});
