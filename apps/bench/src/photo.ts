import { createImage, generatePixels, type Image, type Rgb8, rgb8, toBitmap } from "@gil-ts/core";
import { Image as ImageJs } from "image-js";
import { Jimp } from "jimp";
import sharp from "sharp";
import { wasmVips } from "./peers.js";

sharp.concurrency(1);
sharp.cache(false);

/** Noise that is smooth over `scale` pixels, from -1 to 1. */
function valueNoise(x: number, y: number, scale: number): number {
  const corner = (i: number, j: number) => {
    const mixed = Math.imul(Math.imul(i, 374761393) + Math.imul(j, 668265263) + scale, 1274126177);
    return Math.imul(mixed ^ (mixed >>> 15), 2246822519) / 2 ** 31;
  };
  const i = Math.floor(x / scale);
  const j = Math.floor(y / scale);
  const u = x / scale - i;
  const v = y / scale - j;
  return (
    (corner(i, j) * (1 - u) + corner(i + 1, j) * u) * (1 - v) +
    (corner(i, j + 1) * (1 - u) + corner(i + 1, j + 1) * u) * v
  );
}

/** Broad colour, edges, texture and grain, so that it compresses about as a photograph does. */
function generatedPhoto(): Image<Rgb8> {
  const image = createImage(rgb8, 4000, 3000);
  generatePixels(image, (x, y) => {
    const shape = valueNoise(x, y, 170) + 0.3 * valueNoise(x, y, 37) > 0.1 ? 25 : -25;
    const light = 125 + shape + 45 * valueNoise(x, y, 640) + 16 * valueNoise(x, y, 9) + 6 * valueNoise(x, y, 2);
    const warmth = 35 * valueNoise(x, y, 411) + 0.4 * shape;
    return { red: light + warmth, green: light + 20 * valueNoise(x, y, 97), blue: light - warmth };
  });
  return image;
}

/** The picture that the cases work on: a file's, or a generated one of 12 megapixels. */
export async function loadPhoto(path: string | undefined): Promise<Image<Rgb8>> {
  if (path === undefined) return generatedPhoto();
  const { data, info } = await sharp(path)
    .toColorspace("srgb")
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const image = createImage(rgb8, info.width, info.height);
  image.bytes.set(data);
  return image;
}

/** sharp on an interleaved 8-bit image's own memory. */
export function sharpOf({ bytes, width, height, pixelFormat }: Image) {
  return sharp(bytes, { raw: { width, height, channels: pixelFormat.channelList.length as 1 | 2 | 3 | 4 } });
}

export async function vipsOf({ bytes, width, height, pixelFormat }: Image) {
  const vips = await wasmVips();
  const image = vips.Image.newFromMemory(bytes, width, height, pixelFormat.channelList.length, vips.BandFormat.uchar);
  return image.copy({ interpretation: "srgb" });
}

export function jimpOf(image: Image) {
  const { width, height, data } = toBitmap(image);
  return new Jimp({ width, height, data: Buffer.from(data) });
}

export function imageJsOf({ width, height, bytes }: Image<Rgb8>) {
  return new ImageJs(width, height, { data: bytes });
}
