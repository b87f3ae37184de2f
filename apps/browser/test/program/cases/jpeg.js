import { encodeView, readImage } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { jpeg as jpegJs } from "@gil-ts/jpeg/jpeg-js";

export default {
  "reads lossy": async ({ load }) => readImage(await load("in.jpg"), jpeg),
  "reads lossy progressive": async ({ load }) => readImage(await load("progressive.jpg"), jpeg),
  "reads lossy with jpeg-js": async ({ load }) => readImage(await load("in.jpg"), jpegJs),
  "writes lossy": ({ picture }) => encodeView(picture, jpeg, { quality: 95 }),
  "writes lossy with jpeg-js": ({ picture }) => encodeView(picture, jpegJs, { quality: 95 }),
};
