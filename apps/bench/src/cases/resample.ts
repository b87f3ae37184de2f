import { type Image, type Rgb8, rgba8, toImage } from "@gil-ts/core";
import { resize } from "@gil-ts/resample";
import type { Case, Job } from "../measure.js";
import { sharpOf } from "../photo.js";

function quarter(image: Image): Job {
  const width = Math.round(image.width / 4);
  return {
    ours: () => resize(image, { width, filter: "lanczos3" }).bytes,
    peers: [{ name: "sharp", run: () => sharpOf(image).resize(width).raw().toBuffer() }],
    // sharp averages blocks before it applies Lanczos.
    tolerance: 1,
  };
}

export function resampleCases(photo: Image<Rgb8>): Case[] {
  return [
    { name: "Lanczos to a quarter of the width, rgb8", target: 1, prepare: () => quarter(photo) },
    { name: "Lanczos to a quarter of the width, rgba8", prepare: () => quarter(toImage(photo.colorConverted(rgba8))) },
  ];
}
