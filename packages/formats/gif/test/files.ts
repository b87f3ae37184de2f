import { createBand, rgba8 } from "@gil-ts/core";
import { openWriter, readAndConvertImage, readImageInfo } from "@gil-ts/io";
import { gif } from "../src/index.js";

/** A picture of packed rgba8 pixels. */
export function pictureOf(width: number, height: number, paint: (x: number, y: number) => number) {
  const band = createBand(rgba8, width, height);
  const pixels = Uint32Array.from({ length: width * height }, (_, at) => paint(at % width, Math.floor(at / width)));
  band.bytes.set(new Uint8Array(pixels.buffer));
  return band;
}

export async function animationOf(frames, options = {}): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  const stream = new WritableStream({ write: (bytes) => void parts.push(bytes.slice()) });
  const writer = await openWriter(stream, frames[0], gif, { ...options, pageCount: frames.length });
  for (const [page, frame] of frames.entries()) {
    if (page > 0) await writer.nextPage(frame);
    await writer.writeRows(frame);
  }
  await writer.finish();
  return Buffer.concat(parts);
}

/** The rgba8 bytes of each page. */
export async function pagesOf(file: Uint8Array, options = {}): Promise<Buffer[]> {
  const { pageCount } = await readImageInfo(file, gif, options);
  const pages = [];
  for (let page = 0; page < pageCount; page++)
    pages.push(Buffer.from((await readAndConvertImage(file, rgba8, gif, { ...options, page })).bytes));
  return pages;
}

/** Decoders differ in the colour that they leave under an alpha of 0. */
export const visible = (bytes: Uint8Array) => Buffer.from(bytes.map((value, at) => (bytes[at | 3] === 0 ? 0 : value)));
