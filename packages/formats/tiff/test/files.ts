import { asBand, type View } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import sharp, { type TiffOptions } from "sharp";
import { FIELD, type FieldName } from "../src/fields.js";
import { tiff } from "../src/read.js";

export type Fields = Partial<Record<FieldName, number | number[]>>;

/** Where the data of a `handmade` file starts. */
export const DATA = 8;

/** A little-endian file of one page, by default one strip of 8-bit gray. Every field is made of LONGs. */
export function handmade(data: ArrayLike<number>, fields: Fields, link: "none" | "self" | number = "none"): Uint8Array {
  const all = {
    BitsPerSample: 8,
    PhotometricInterpretation: 1,
    StripOffsets: DATA,
    StripByteCounts: data.length,
    ...fields,
  };
  const given = Object.entries(all).filter(([, values]) => values !== undefined);
  const entries = given.map(([name, values]) => [FIELD[name as FieldName], [values].flat()] as const);
  const start = DATA + data.length;
  let end = start + 2 + 12 * entries.length + 4;
  const file = Buffer.alloc(end + 4 * entries.flatMap(([, values]) => values).length);
  file.write("II*\0");
  file.writeUInt32LE(start, 4);
  file.set(data, DATA);
  file.writeUInt16LE(entries.length, start);
  file.writeUInt32LE(link === "none" ? 0 : link === "self" ? start : link, end - 4);
  for (const [index, [tag, values]] of entries.sort(([a], [b]) => a - b).entries()) {
    const at = start + 2 + 12 * index;
    file.writeUInt16LE(tag, at);
    file.writeUInt16LE(4, at + 2);
    file.writeUInt32LE(values.length, at + 4);
    file.writeUInt32LE(values.length === 1 ? values[0] : end, at + 8);
    if (values.length > 1) for (const value of values) end = file.writeUInt32LE(value, end);
  }
  return file.subarray(0, end);
}

export const [WIDTH, HEIGHT] = [53, 37];

/** A smooth picture, as sharp writes it. */
export function bySharp(options: TiffOptions, prepare = (image: ReturnType<typeof sharp>) => image): Promise<Buffer> {
  const pixels = Uint8Array.from({ length: 3 * WIDTH * HEIGHT }, (_, at) => {
    const [x, y] = [Math.floor(at / 3) % WIDTH, Math.floor(at / 3 / WIDTH)];
    return 128 + 100 * Math.sin(x / 5 + (at % 3)) * Math.cos(y / 7);
  });
  return prepare(sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } }))
    .tiff(options)
    .toBuffer();
}

export const samplesOf = (image: View) => [...(asBand(image)?.samples ?? [])];

/** The bytes that a text of ones and zeros spells. */
export const bits = (text: string) =>
  (text.replaceAll(" ", "").match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
export const EOL = "000000000001";
export const FAX = { ImageWidth: 8, BitsPerSample: 1, Compression: 3 };

/** A file of two gray pixels, unless `fields` say otherwise. */
export const tiny = (data: ArrayLike<number>, fields: Fields) =>
  handmade(data, { ImageWidth: 2, ImageLength: 1, ...fields });

/** The samples that the default backend reads, and its warnings. */
export async function readWarily(file: Uint8Array, options = {}) {
  const warnings: string[] = [];
  const image = await readImage(file, tiff, { ...options, onWarning: (message) => warnings.push(message) });
  return { samples: samplesOf(image), warnings };
}
