import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { losses, nearestFormat } from "./nearest-format.js";

const OPAQUE = "gray8 rgb8 cmyk8";
const DEEP = "gray1 gray4 gray8 gray16 grayAlpha8 grayAlpha16 rgb8 rgb16 rgba8 rgba16";

test.each([
  ["bgr8", OPAQUE, "bgr8", []],
  ["rgba16", OPAQUE, "rgb8", ["transparency", "precision"]],
  ["grayAlpha8", OPAQUE, "gray8", ["transparency"]],
  ["cmyka8", OPAQUE, "cmyk8", ["transparency"]],
  ["grayAlpha8", "gray8 rgb8 rgba8", "rgba8", []],
  ["gray2", DEEP, "gray8", []],
  ["rgb565", DEEP, "rgb8", []],
  ["rgb32f", DEEP, "rgb16", ["precision"]],
  ["gray16s", DEEP, "gray16", []],
  ["cmyk8", DEEP, "rgb8", ["the separation into inks"]],
  ["rgb8", "gray8 gray16", "gray8", ["colour"]],
])("%s among %s becomes %s", (from, among, expected, lost) => {
  const to = nearestFormat(gil[from], { pixelFormats: among.split(" ").map((name) => gil[name]) });
  expect([to.name, losses(gil[from], to)]).toEqual([expected, lost]);
});
