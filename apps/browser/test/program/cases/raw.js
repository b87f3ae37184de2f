import { readImage, readImageInfo } from "@gil-ts/io";
import { raw } from "@gil-ts/raw";

export default {
  develops: async ({ load }) => readImage(await load("in.dng"), raw),
  "gives details": async ({ load }) => (await readImageInfo(await load("in.dng"), raw)).details,
};
