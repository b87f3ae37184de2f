import { ByteReader } from "@gil-ts/codec";
import type { InputDevice, ReadContext, Reader } from "@gil-ts/core";
import { animationReader } from "./animation.js";
import { readHeader } from "./header.js";
import { LzwDecoder } from "./lzw-decoder.js";
import { replayable } from "./replay.js";
import { stillReader } from "./still.js";

export interface GifDetails {
  /** The version in the signature: "87a" or "89a". */
  readonly version: string;
  /** Whether the first image is interlaced. */
  readonly interlaced: boolean;
  /** The entry of the global colour table that the file names as its background. It is not drawn. */
  readonly backgroundIndex: number;
}

export async function openGifReader(device: InputDevice, outer: ReadContext): Promise<Reader<GifDetails>> {
  /** The memory that outlasts a page, and so must be counted again for the next. */
  let held = 0;
  const context: ReadContext = {
    ...outer,
    allocate(bytes) {
      const memory = outer.allocate(bytes);
      held += bytes;
      return memory;
    },
    release(bytes) {
      outer.release(bytes);
      held -= bytes;
    },
  };
  const input = new ByteReader(device.seek ? device : replayable(device, context));
  const header = await readHeader(input, context);
  const { width, height, images, metadata, version, backgroundIndex } = header;
  const [first] = images;
  const details = { version, interlaced: first.interlaced, backgroundIndex };
  const info = { width, height, pageCount: images.length, metadata, details };
  const file = { input, header, decoder: new LzwDecoder(), context };
  const fills = first.x === 0 && first.y === 0 && first.width === width && first.height === height;
  return images.length === 1 && fills
    ? stillReader(file, info)
    : animationReader(file, info, () => outer.reserve(held));
}
