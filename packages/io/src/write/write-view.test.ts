import { execFileSync } from "node:child_process";
import {
  chmodSync,
  createWriteStream,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { grayImage, noise } from "../../../../test/pictures.js";
import { failsWith, toy, toyFormat } from "../../test/toy.js";
import {
  canRead,
  canWrite,
  encodeView,
  openReader,
  openWriter,
  readImage,
  readImageInfo,
  writeView,
} from "../index.js";

const tiny = grayImage([[1], [2]]);
const posix = test.skipIf(process.platform === "win32");

test("every kind of output gets the same bytes, from any compatible view", async () => {
  const view = gil.toImage(noise(gil.bgr8, 600, 500), { planar: true }).rotated90cw();
  const expected = Buffer.from(await encodeView(view, toy));
  expect(gil.equalPixels(await readImage(expected, toy), view)).toBe(true);
  const folder = temporaryFolder();
  await writeView(join(folder, "a"), view, toy);
  await writeView(createWriteStream(join(folder, "b")), view, toy);
  const [node, web] = [new PassThrough(), new TransformStream()];
  const [fromNode, fromWeb] = await Promise.all([
    buffer(node),
    buffer(web.readable),
    writeView(node, view, toy),
    writeView(web.writable, view, toy),
  ]);
  for (const bytes of [readFileSync(join(folder, "a")), readFileSync(join(folder, "b")), fromNode, fromWeb])
    expect(bytes.equals(expected)).toBe(true);
});

test("a failure midway leaves the old file, and nothing else", async () => {
  const folder = temporaryFolder();
  const path = join(folder, "out.toy");
  writeFileSync(path, "old");
  const failing = gil.virtualView(gil.gray8, 2000, 1000, (_, y) => (y < 900 ? { gray: 1 } : undefined));
  const log = [];
  await failsWith(writeView(path, failing, toyFormat({ log })), "INVALID_ARGUMENT", "out.toy");
  const controller = new AbortController();
  await expect(
    writeView(path, tiny, toy, { signal: controller.signal, onProgress: () => controller.abort("stop") }),
  ).rejects.toBe("stop");
  const unfinished = await openWriter(path, tiny, toy);
  await unfinished.writeRows(tiny);
  await unfinished.close();
  await failsWith((await openWriter(path, tiny, toy)).finish(), "INVALID_ARGUMENT", "Only 0 of 2 rows");
  expect([readdirSync(folder), readFileSync(path, "utf8"), log.at(-1)]).toEqual([["out.toy"], "old", "close"]);
});

posix("a link is followed, and the file's mode kept", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "real"), "");
  chmodSync(join(folder, "real"), 0o640);
  symlinkSync("real", join(folder, "link"));
  await writeView(join(folder, "link"), tiny, toy);
  const { size, mode } = statSync(join(folder, "real"));
  expect([lstatSync(join(folder, "link")).isSymbolicLink(), size, mode & 0o777]).toEqual([true, 505, 0o640]);
});

posix("a pipe is written to, not replaced", async () => {
  const path = join(temporaryFolder(), "pipe");
  execFileSync("mkfifo", [path]);
  const [bytes] = await Promise.all([readFile(path), writeView(path, tiny, toy)]);
  expect([bytes.length, statSync(path).isFIFO()]).toEqual([505, true]);
});

test("unwritable targets are IO errors", async () => {
  const folder = temporaryFolder();
  await failsWith(writeView(join(folder, "no", "a.toy"), tiny, toy), "IO", "a.toy: Its folder does not exist");
  await failsWith(writeView(folder, tiny, toy), "IO", "It is a folder");
  await failsWith(
    writeView(new Writable({ write: (_chunk, _encoding, done) => done(new Error("gone")) }), tiny, toy),
    "IO",
    "gone",
  );
});

test("a pixel format that the tag lacks is refused with those that would work", async () => {
  await failsWith(encodeView(gil.createImage(gil.cmyk8, 1, 1), toy), "INCOMPATIBLE", "cmyk8 pixels, only gray4, gray8");
  await failsWith(encodeView(gil.createImage(gil.gray8, 0, 0), toy), "INVALID_ARGUMENT", "1×1");
  expect([canWrite(gil.bgr8, toy), canWrite(gil.cmyk8, toy), canRead(gil.argb8, [toy])]).toEqual([true, false, true]);
});

test("settings get defaults and checks, and a list of tags goes by extension", async () => {
  const log = [];
  const tags = [toy, toyFormat({ log, name: "other" })];
  await writeView(join(temporaryFolder(), "A.OTHER"), tiny, tags);
  await encodeView(tiny, tags, { fileFormat: "other", level: 9 });
  expect(log).toEqual(["level 3", "close", "level 9", "close"]);
  await failsWith(encodeView(tiny, tags), "INVALID_ARGUMENT", "toy, other");
  await failsWith(encodeView(tiny, toy, { level: 10 }), "INVALID_ARGUMENT", "from 0 to 9");
  await failsWith(encodeView(tiny, toy, { levle: 1 }), "INVALID_ARGUMENT", "levle");
});

test("an indexed view is stored as one where the tag can, and as colours otherwise", async () => {
  for (const [length, indexed] of [
    [4, true],
    [5, false],
  ]) {
    const entries = Array.from({ length }, (_, index) => ({ red: index, green: 9, blue: 0 }));
    const view = gil.indexedView(grayImage([[3, 1]], gil.gray4), { pixelFormat: gil.rgb8, entries }).flippedLeftRight();
    const bytes = await encodeView(view, toy);
    expect([(await readImageInfo(bytes, toy)).indexed, gil.equalPixels(await readImage(bytes, toy), view)]).toEqual([
      indexed,
      true,
    ]);
  }
});

test("an orientation is written, or warned about", async () => {
  const sideways = tiny.withMetadata({ orientation: 6, icc: Uint8Array.of(1) });
  const path = join(temporaryFolder(), "copy");
  const reader = await openReader(await encodeView(sideways, toy), toy);
  const writer = await openWriter(path, reader.info, toy);
  for await (const row of reader.scanlines()) await writer.writeRows(row);
  await writer.finish();
  expect((await readImageInfo(path, toy, { orient: false })).metadata).toEqual({ orientation: 6 });
  const warnings = [];
  await encodeView(
    sideways,
    { ...toy, write: { ...toy.write, metadata: [] } },
    { onWarning: (message) => warnings.push(message) },
  );
  expect(warnings).toEqual([expect.stringContaining("orientation")]);
});
