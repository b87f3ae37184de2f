import { rgb8 } from "@gil-ts/core";
import sharp from "sharp";
import { expect } from "vitest";
import { noise } from "../../../test/pictures.js";
import { gil } from "../src/index.js";

/** Noise does not compress, so its file comes in many chunks. */
export const image = noise(rgb8, 300, 200);
export const file = await gil(image).encode("png");

/** The size and first pixel of a file, as a decoder that we did not write sees them. */
export async function decoded(bytes) {
  const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
  const { format } = await sharp(bytes).metadata();
  return { format, width: info.width, height: info.height, first: [...data.subarray(0, info.channels)], data };
}

export const failure = (code, text = "") => ({ name: "GilError", code, message: expect.stringContaining(text) });
