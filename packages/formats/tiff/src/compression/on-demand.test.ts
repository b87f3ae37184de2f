import { readImage } from "@gil-ts/io";
import { describe, expect, test, vi } from "vitest";
import { handmade, readWarily, tiny } from "../../test/files.js";
import { tiff } from "../read.js";

vi.mock("@gil-ts/webp/read", () => {
  throw new Error("The package is not installed.");
});

const SIDE = 24;
const PIXELS = Array.from({ length: SIDE * SIDE }, (_, at) => {
  const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
  return x + (y > 8 ? 9 * ((x * y) % 7) : 0);
});

// These are PIXELS, as GDAL 3.6 compresses them.
describe.each<[string, number, string[]]>([
  [
    "Zstandard",
    50000,
    [
      "KLUv/QBgBQUAoskiFCCI6gOFfddRdJ68Wy5ITodavWxkZfcLatd8YP6G01CT+rySXNVkDP4Wnq0FwFuciLp0j65uTF++3l98BzLJ7DvV",
      "psC2Y2X8bCj34p8SgHSD9SRmeyezf7KlOiE/CLhAesRPfsXBZfLbqCZA+Xw8VvWZddaDYJG6rF9Rk8SIPPQ4zULRE4iDoUDgAQUAeyuj",
      "OpmYZcAQYRkevqXmGA==",
    ],
  ],
  [
    "LZMA",
    34925,
    [
      "/Td6WFoAAAD/EtlBAgEDAQAhARZ5IMTu4AI/ADldAAAAk/Ssp0s0Y4KW54854uMLq5LYhEr79ogaiKObXwx/AMlGtRaUbZuBjpH/lgKb",
      "xqj5A0wPnaAUoAAAAAAAAU3ABAAAAOOy5BaoAAr8AgAAAAAAWVo=",
    ],
  ],
  [
    "LERC",
    34887,
    [
      "TGVyYzIgBAAAAJRPn9gYAAAAGAAAAAEAAABAAgAACAAAAGkBAAABAAAAAAAAAAAA4D8AAAAAAAAAAAAAAAAAQFNAAAAAAABNAAEEAAAA",
      "AAEAAMsAAAA4AQAAg20GAAAoAABAAQAACgAAQAAAAAIAgAYAAIAAAAAEAAAoAABAAQAACgAAYDg7pgQAGaJo8P//Dw//////8P///w//",
      "////8P///w//////8PD//w9KVamqKlWlqqpUlaojjBChhBHCCDBCGGFBCCOMnHHGGTPOOOPGGWecI+GMc4yYGTEzYmbEwYiZEdzd3QFw",
      "d3cHwN3dHf///3AgIiIKgIiIKAIiIqIqVRWIqlRVqapSVaURIlSVQhhhhAgjjDBhhBFGzjgjCBlnnDPjjHPGnHHOODMjZiTMjJgRMTNi",
      "Rrs7IBju7oC7u7sD7v8fDrhEROH/EREFREREFBCqAlFAqipVpaqqVJWAqlJVAAAAAA==",
    ],
  ],
])("%s", (_, Compression, lines) => {
  const strip = Buffer.from(lines.join(""), "base64");
  const fileOf = (data: Uint8Array) => handmade(data, { ImageWidth: SIDE, ImageLength: SIDE, Compression });

  test("gives its pixels", async () => {
    expect(await readWarily(fileOf(strip))).toEqual({ samples: PIXELS, warnings: [] });
  });

  test("refuses half a strip", async () => {
    await expect(readImage(fileOf(strip.subarray(0, strip.length >> 1)), tiff)).rejects.toMatchObject({
      code: "CORRUPT",
    });
  });

  test("gives pixels or its own error, whichever byte is damaged", async () => {
    for (const at of strip.keys()) {
      const outcome = await readImage(fileOf(strip.with(at, strip[at] ^ (1 << (at % 8)))), tiff).then(
        () => "pixels",
        ({ message }) => message,
      );
      expect(outcome).toMatch(/^pixels$|data is damaged|ends before its last row|not supported/);
    }
  });

  test("takes memory for what is decoded, and not for the window that is declared", async () => {
    expect((await readWarily(fileOf(strip), { limits: { maxMemory: 2 ** 19 } })).samples).toEqual(PIXELS);
  });
});

test("a Zstandard window that outgrows maxMemory is refused", async () => {
  // The frame has a window of 1 GiB, and each block repeats a byte 128 Ki times.
  const frame = [0x28, 0xb5, 0x2f, 0xfd, 0, 20 << 3, ...Array(256).fill([2, 0, 0x10, 7]).flat()];
  const file = handmade(frame, { ImageWidth: 4096, ImageLength: 8192, Compression: 50000 });
  const region = { x: 0, y: 8191, width: 1, height: 1 };
  expect((await readWarily(file, { region })).samples).toEqual([7]);
  await expect(readImage(file, tiff, { region, limits: { maxMemory: 2 ** 24 } })).rejects.toMatchObject({
    code: "LIMIT",
  });
});

test("without its package, WebP is refused with the name to install", async () => {
  const file = tiny([0], { Compression: 50001, SamplesPerPixel: 3, PhotometricInterpretation: 2 });
  await expect(readImage(file, tiff)).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("Install @gil-ts/webp"),
  });
});
