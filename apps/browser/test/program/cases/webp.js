import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import { webp } from "@gil-ts/webp";

export default {
  reads: async ({ load }) => readImage(await load("lossless.webp"), webp),
  "reads lossy": async ({ load }) => readImage(await load("lossy.webp"), webp),
  writes: ({ picture }) => encodeView(picture, webp, { lossless: true }),
  "writes lossy": ({ picture }) => encodeView(picture, webp, { quality: 95 }),
  "gives details unaided": async ({ load }) => (await readImageInfo(await load("lossless.webp"), webp)).details,
};
