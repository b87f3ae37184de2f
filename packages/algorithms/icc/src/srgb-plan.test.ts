import { cmyk8, createImage, deviceN, equalPixels, gray8, grayAlpha16, rgb8, sampleFormat, uint8 } from "@gil-ts/core";
import { afterEach, expect, test, vi } from "vitest";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { powerCurve, profileOf, rgbProfile, sharpProfile } from "../test/profiles.js";
import { srgbOperation } from "./index.js";
import { loadLcms } from "./lcms.js";

const [srgb, p3, press] = await Promise.all(["srgb", "p3", "cmyk"].map(sharpProfile));

afterEach(() => vi.restoreAllMocks());

/** Runs the plan as a pipeline does, a row at a time. */
async function streamed(view, operation = srgbOperation) {
  const { header, fill } = operation.plan(view);
  const result = createImage(header.pixelFormat, header.width, header.height, { metadata: header.metadata });
  const warnings = [];
  for (let y = 0; y < view.height; y++) {
    const [from, to] = [view, result].map((each) => each.subimage(0, y, view.width, 1));
    await fill(from, to, y, (message) => warnings.push(message));
  }
  return { result, warnings };
}

test("sRGB is only untagged, and anything else is a map of rows", () => {
  const density = { x: 72, y: 72 };
  const planOf = (pixelFormat, icc) =>
    srgbOperation.plan({ pixelFormat, width: 3, height: 2, metadata: { icc, density } });
  for (const plan of [planOf(rgb8, srgb), planOf(gray8, undefined)])
    expect([plan.needs, plan.header.metadata]).toEqual(["view", { density }]);
  for (const plan of [planOf(rgb8, p3), planOf(cmyk8, press), planOf(cmyk8, undefined)])
    expect(plan).toMatchObject({ needs: "row", effect: "map", header: { pixelFormat: rgb8 } });
  expect(planOf(cmyk8, press).memory).toBeGreaterThan(press.length);
  expect([cmyk8, sampleFormat(deviceN(2), uint8)].map(srgbOperation.accepts)).toEqual([true, false]);
});

test.each([
  [rgb8, new Uint8Array(9), "CORRUPT", "only 9 bytes"],
  [gray8, p3.subarray(0, 400), "CORRUPT", "cut short"],
  [rgb8, profileOf("RGB ", {}), "CORRUPT", "lacks the tables"],
  [cmyk8, profileOf("CMYK", {}), "CORRUPT", "lacks the tables"],
  [gray8, profileOf("RGB ", {}), "INCOMPATIBLE", "lacks the tables"],
  [rgb8, press, "INCOMPATIBLE", "for cmyk colours"],
  [cmyk8, p3, "INCOMPATIBLE", "for rgb colours"],
  [rgb8, profileOf("GRAY", { kTRC: powerCurve(1) }), "INCOMPATIBLE", "for gray colours"],
  [rgb8, profileOf("RGB ", {}, "link"), "UNSUPPORTED", '"link"'],
])("case %#: a bad profile is one warning in a pipeline, and otherwise an error", async (format, icc, code, why) => {
  const view = noise(format, 4, 3).withMetadata({ icc });
  const { result, warnings } = await streamed(view);
  expect(equalPixels(result, view.colorConverted(format === gray8 ? gray8 : rgb8))).toBe(true);
  expect(result.metadata).toEqual({});
  expect(warnings).toEqual([expect.stringMatching(`${why}.*colours may shift`)]);
  await expect(srgbOperation.apply(view)).rejects.toMatchObject({ code });
});

test("an RGB profile is applied to gray pixels in a pipeline only", async () => {
  const icc = rgbProfile(powerCurve(1));
  const view = grayImage([[0, 55, 128, 255]]).withMetadata({ icc });
  const { result, warnings } = await streamed(view);
  // These are the sRGB encodings of linear light.
  expect([result.pixelFormat, rowsOf(result), warnings]).toEqual([gray8, [[0, 128, 188, 255]], []]);
  await expect(srgbOperation.apply(view)).rejects.toMatchObject({ code: "INCOMPATIBLE" });

  const deep = noise(grayAlpha16, 5, 2).withMetadata({ icc: srgb });
  const untouched = await streamed(deep);
  expect([equalPixels(untouched.result, deep), untouched.warnings]).toEqual([true, []]);
});

test("a trap in LittleCMS is a warning", async () => {
  vi.spyOn(await loadLcms(), "cmsDoTransform").mockImplementation(() => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
  const view = noise(rgb8, 4, 3).withMetadata({ icc: p3 });
  const { result, warnings } = await streamed(view);
  expect([equalPixels(result, view), warnings]).toEqual([true, [expect.stringMatching("LittleCMS failed")]]);
});

test("so is a LittleCMS that cannot start, which is tried only once", async () => {
  vi.resetModules();
  const { srgbOperation: fresh } = await import("./index.js");
  const compile = vi.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("refused"));
  const view = noise(rgb8, 4, 3).withMetadata({ icc: p3 });
  const { result, warnings } = await streamed(view, fresh);
  expect([equalPixels(result, view), warnings]).toEqual([true, [expect.stringMatching("could not be started")]]);
  expect(compile).toHaveBeenCalledTimes(1);
  await expect(fresh.apply(view)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
