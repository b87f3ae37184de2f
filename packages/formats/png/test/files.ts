// Tiny files made by hand, chunk by chunk.
import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { concatBytes } from "@gil-ts/codec";
import type { View } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { chunkBytes } from "../src/chunks.js";
import { headerBytes, type ImageHeader } from "../src/header.js";

export const fixture = (name: string) => readFile(new URL(`./${name}`, import.meta.url));
export const chunk = (type: string, ...bytes: number[]) => chunkBytes(type, Uint8Array.from(bytes));
export const data = (...rows: number[][]) =>
  chunkBytes("IDAT", deflateSync(Uint8Array.from(rows.flatMap((row) => [0, ...row]))));
export const fileOf = (header: Partial<ImageHeader>, ...chunks: Uint8Array[]) =>
  concatBytes([
    headerBytes({ width: 2, height: 2, colorType: "gray", bitDepth: 8, interlaced: false, ...header }),
    ...chunks,
    chunk("IEND"),
  ]);
export const pixelsOf = (view: View) =>
  Array.from({ length: view.width * view.height }, (_, at) => view.at(at % view.width, Math.floor(at / view.width)));
export const badChecksum = (bytes: Uint8Array) => bytes.map((byte, at) => (at === bytes.length - 1 ? ~byte : byte));

export function scramble(bytes: Uint8Array): Uint8Array {
  for (let at = 0, state = 1; at < bytes.length; at++) {
    state = (state * 48271) % 0x7fffffff;
    bytes[at] = state >> 8;
  }
  return bytes;
}

export async function readWarned(file, tag, options = {}) {
  const warnings: string[] = [];
  return {
    image: await readImage(file, tag, { ...options, onWarning: (message) => warnings.push(message) }),
    warnings,
  };
}

export const ROWS = data([1, 2], [3, 4]);
export const GRAYS = [1, 2, 3, 4].map((gray) => ({ gray }));
