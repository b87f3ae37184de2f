import { createImage, gray8, rgb8, virtualView } from "@gil-ts/core";
import { createContext } from "@gil-ts/io";
import { expect, test } from "vitest";
import { noise } from "../../../test/pictures.js";
import { failure, file } from "../test/files.js";
import { gil } from "./index.js";

const limits = { maxMemory: 100 * 2 ** 20 };
const unread = (width, height) =>
  virtualView(rgb8, width, height, () => expect.unreachable("It must be refused before a pixel is read."));
const nowhere = { write: async () => {}, flush: async () => {} };

test.each([
  ["a wide blur", unread(2e6, 400), "blur", { sigma: 20 }, "The step blur does not fit in memory"],
  ["a huge margin", unread(9, 9), "margin", { left: 1e8 }, "The step margin"],
  ["a huge fill", unread(9, 9), "resize", { width: 8e6, height: 9, fit: "fill" }, "The step resize"],
  ["too many pixels", unread(9, 9), "resize", { width: 1e5 }, "maxPixels"],
  ["a whole-image step", unread(9000, 9000), "equalize", {}, "The step equalize cannot work on a few rows"],
])("%s is refused at once", async (_, view, operation, options, message) => {
  const writing = gil(view, { limits }).apply([{ operation, options }]).write(nowhere, { fileFormat: "ppm" });
  await expect(writing).rejects.toMatchObject(failure("LIMIT", message));
});

test("a strip turned by 45° streams, though its result could not be held", async () => {
  const turned = gil(createImage(rgb8, 3000, 2), { limits: { maxMemory: 2 ** 21 } }).rotate({ degrees: 45 });
  expect(await turned.write(nowhere, { fileFormat: "ppm" })).toMatchObject({ width: 2123, height: 2123 });
  await expect(turned.toImage()).rejects.toMatchObject(failure("LIMIT"));
  await expect(turned.encode("ppm")).rejects.toMatchObject(failure("LIMIT"));
});

test("a recipe of very many steps meets the limit too", async () => {
  const steps = Array(900).fill({ operation: "invert" });
  expect(() => gil().apply([...steps, ...steps])).toThrow("at most 1000 steps");
  await expect(gil(file).apply(steps).encode()).rejects.toMatchObject(failure("LIMIT"));
});

const sideways = await gil(noise(rgb8, 1500, 1000).withMetadata({ orientation: 6 }), { orient: false }).encode("tiff");
const tight = { limits: { maxMemory: 3 * 2 ** 20 } };

test("a sideways picture that is too large to hold can still be made small, cropped and measured", async () => {
  await expect(gil(sideways, tight).write(nowhere)).rejects.toMatchObject(failure("LIMIT", "Turning it upright"));
  expect((await gil(sideways, tight).resize({ width: 50 }).encode("png")).info).toMatchObject({
    width: 50,
    height: 75,
  });
  expect((await gil(sideways, tight).crop({ x: 9, y: 9, width: 99, height: 9 }).toImage()).width).toBe(99);
  expect((await gil(sideways, tight).statistics()).red.count).toBe(1.5e6);
  expect(await gil(sideways, tight).histogram()).toEqual(await gil(sideways).histogram());
});

test("a measurement's mask lies on the upright picture", async () => {
  const mask = virtualView(gray8, 1000, 1500, (x, y) => ({ gray: x === 0 && y === 0 ? 255 : 0 }));
  expect((await gil(sideways).statistics({ mask })).red.max).toBe((await gil(sideways).toImage()).at(0, 0).red);
});

test("a second image counts against the limit", async () => {
  const marking = gil(file, tight).composite({ overlay: sideways }).encode();
  await expect(marking).rejects.toMatchObject(failure("LIMIT"));
});

test("runs that share a context share its limit, and give back what they took", async () => {
  const context = createContext({ limits: { maxMemory: 8 * 2 ** 20 } });
  const hold = () => gil(sideways, { context }).write(nowhere, { fileFormat: "ppm" });
  const outcomes = await Promise.allSettled([hold(), hold()]);
  expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual(["LIMIT", undefined]);
  await hold();
  expect(() => context.reserve(8 * 2 ** 20)).not.toThrow();
});
