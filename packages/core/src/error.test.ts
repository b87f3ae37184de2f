import { expect, test, vi } from "vitest";
import { expectInvalid } from "../test/helpers.js";
import * as gil from "./index.js";

const { GilError, rgb8 } = gil;

test("a GilError is an Error with a code and a cause", () => {
  const error = new GilError("IO", "The disk is full.", { cause: 28 });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: "GilError", code: "IO", message: "The disk is full.", cause: 28 });
  expect([new Error("x"), null, "IO"].some((other) => other instanceof GilError)).toBe(false);
});

test("a subclass claims only its own errors", () => {
  class MyError extends GilError {}
  expect(new MyError("IO", "") instanceof GilError).toBe(true);
  expect(new MyError("IO", "") instanceof MyError).toBe(true);
  expect(new GilError("IO", "") instanceof MyError).toBe(false);
});

test("errors and views from another copy of the package are recognised", async () => {
  vi.resetModules();
  const other = await import("./index.js");
  expect(other.GilError).not.toBe(GilError);
  expect(new other.GilError("IO", "")).toBeInstanceOf(GilError);
  const foreign = other.createImage(other.rgb8, 5, 5, { fill: { red: 100, green: 0, blue: 0 } });
  expect(foreign.is(rgb8)).toBe(true);
  const grays = gil.createImage(gil.gray8, 5, 5);
  gil.copyAndConvertPixels(foreign, grays);
  expect(grays.at(4, 4)).toEqual({ gray: 30 });
});

const image = gil.createImage(gil.gray8, 1, 1);

test.each([
  ["createImage", () => gil.createImage("rgb8", 1, 1), /pixel format such as rgb8, not "rgb8"/],
  ["is", () => image.is("gray8"), /pixel format/],
  ["colorConverted", () => image.colorConverted(gil.rgb), /pixel format/],
  ["convertPixel", () => gil.convertPixel({ gray: 0 }, gil.gray8, "rgb8"), /pixel format/],
  ["convertChannel", () => gil.convertChannel(1, gil.gray8, gil.gray16), /channel such as uint8/],
  ["sampleFormat", () => gil.sampleFormat(gil.rgb, "uint8"), /channel such as uint8/],
  ["withChannel", () => gil.withChannel(rgb8, gil.gray16), /channel such as uint8/],
  ["packedFormat", () => gil.packedFormat("rgb", [5, 6, 5]), /layout or a colour space/],
  ["toImage", () => gil.toImage(Promise.resolve(image)), /view or an image, not a promise/],
  ["toBitmap", () => gil.toBitmap(Promise.resolve(image)), /view or an image, not a promise/],
  ["sourceView", () => gil.sourceView({ pixelFormat: rgb8, width: 1, height: 1 }), /at must be a function/],
  ["indexedView", () => gil.indexedView(image, { pixelFormat: rgb8, entries: new Uint8Array(3) }), /list of pixels/],
  ["transformPixels", () => gil.transformPixels(image, image), /callback must be a function/],
])("%s says which kind of argument it wanted", (_, run, message) => {
  expectInvalid(run, message);
});
