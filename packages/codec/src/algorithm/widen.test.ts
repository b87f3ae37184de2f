import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { widened, widenedFor } from "./widen.js";

test.each([
  ["gray1", {}, "gray8"],
  ["gray4", {}, "gray8"],
  ["rgb565", {}, "rgb8"],
  ["bgr8", {}, "bgr8"],
  ["gray32f", {}, "gray32f"],
  ["gray1", { color: true }, "rgb8"],
  ["gray16", { color: true }, "rgb16"],
  ["gray8", { alpha: true }, "grayAlpha8"],
  ["grayAlpha16", { color: true }, "rgba16"],
  ["gray32f", { color: true, alpha: true }, "rgba32f"],
  ["cmyk8", { alpha: true }, "cmyka8"],
  ["argb8", { color: true, alpha: true }, "argb8"],
])("%s with room for %j is %s", (from, room, to) => {
  expect(widened(gil[from], room).name).toBe(to);
});

test("packed channels keep their depth when they gain alpha", () => {
  const deep = gil.bitAlignedFormat(gil.rgb, [10, 10, 10]);
  expect([widened(deep), widened(deep, { alpha: true })]).toEqual([deep, gil.rgba16]);
});

test("colours with no relation to RGB are left as they are", () => {
  const inks = gil.sampleFormat(gil.deviceN(2), gil.uint8);
  expect([widened(inks, { color: true, alpha: true }), widenedFor(inks, "red")]).toEqual([inks, inks]);
});

test.each([
  ["gray1", undefined, "gray1"],
  ["gray1", "white", "gray1"],
  ["gray1", "silver", "gray8"],
  ["gray1", { gray: 1 }, "gray1"],
  ["gray8", "red", "rgb8"],
  ["gray8", { red: 255, green: 0, blue: 0 }, "rgb8"],
  ["gray8", "transparent", "grayAlpha8"],
  ["gray16", "#ff000080", "rgba16"],
  ["rgb565", "red", "rgb565"],
  ["rgb565", "#010203", "rgb8"],
  ["rgb8", "transparent", "rgba8"],
  ["cmyk8", "teal", "cmyk8"],
])("%s that must hold %j is %s", (from, paint, to) => {
  expect(widenedFor(gil[from], paint).name).toBe(to);
});
