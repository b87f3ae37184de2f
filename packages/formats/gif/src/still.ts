import { gray8, type Palette, type Reader, type ReaderInfo, rgb8, rgba8 } from "@gil-ts/core";
import { type GifFile, indexCapacity, readColors, readIndices, storedRow } from "./image-data.js";

function paletteOf(colors: Uint32Array): Palette {
  const hasAlpha = colors.includes(0);
  const entries = Array.from(colors, (color) => ({
    red: color & 255,
    green: (color >> 8) & 255,
    blue: (color >> 16) & 255,
    ...(hasAlpha && { alpha: color >>> 24 }),
  }));
  return { pixelFormat: hasAlpha ? rgba8 : rgb8, entries };
}

/** Gives a file whose one image is the whole canvas as indices with their palette. */
export async function stillReader<Details>(
  file: GifFile,
  info: Omit<ReaderInfo<Details>, "pixelFormat">,
): Promise<Reader<Details>> {
  const [image] = file.header.images;
  const { width, transparentIndex = 0 } = image;
  const colors = await readColors(file, image);
  let indices: Uint8Array | undefined;
  let top = 0;
  return {
    info: { ...info, pixelFormat: gray8, palette: paletteOf(colors) },
    async readRows({ bytes, height }) {
      indices ??= await readIndices(file, image, colors.length, file.context.allocate(indexCapacity(image)));
      if (indices.length < width * image.height) bytes.fill(transparentIndex);
      for (let row = 0; row < height; row++) {
        const start = storedRow(image, top++) * width;
        bytes.set(indices.subarray(start, start + width), row * width);
      }
    },
  };
}
