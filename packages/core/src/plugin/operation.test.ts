import { expect, test } from "vitest";
import { expectError, expectInvalid, grayImage, rowsOf } from "../../test/helpers.js";
import { defineOperation, gray8, option, rgb8 } from "../index.js";

const thin = defineOperation({
  name: "thin",
  summary: "Drops columns.",
  options: { step: option.integer({ summary: "", min: 1, default: 2 }) },
  accepts: (pixelFormat) => pixelFormat === gray8,
  apply: (view, { step }) => view.subsampled(step, 1),
});
const image = grayImage([[1, 2, 3, 4]]);

test("an Operation checks its arguments and fills in defaults", () => {
  expect(rowsOf(thin.apply(image))).toEqual([[1, 3]]);
  expectInvalid(() => thin.apply(image, { step: 0 }), /step of thin/);
  expectInvalid(() => thin.apply(Promise.resolve(image)), /not a promise/);
  expectError(() => thin.apply(image.colorConverted(rgb8)), "INCOMPATIBLE", /thin does not take rgb8/);
});

test("its argument is its first option, unless it has its own", () => {
  expect([thin.argument.sets, thin.argument.parse("3")]).toEqual([["step"], { step: 3 }]);
  const argument = { syntax: "x,y", sets: [], parse: () => ({}) };
  expect(defineOperation({ ...thin, argument }).argument).toBe(argument);
});

test("it needs only a name and apply, which may be asynchronous", async () => {
  const same = defineOperation({ name: "same", summary: "", apply: async (view) => view });
  expect([same.options, same.argument, same.accepts(rgb8)]).toEqual([{}, undefined, true]);
  await expect(same.apply(image)).resolves.toBe(image);
  expectInvalid(() => defineOperation({ ...same, name: "Not a flag" }), /lower-case/);
  expectInvalid(() => defineOperation({ name: "none", summary: "" }), /apply of none/);
});
