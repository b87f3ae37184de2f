import { corrupt, hasBytes } from "@gil-ts/codec";
import { defineFormat, gray8 } from "@gil-ts/core";
import { expect, test } from "vitest";
import { casesOf } from "./fuzzer.js";
import { reading } from "./reading.js";
import { targets } from "./targets/index.js";

/** Shares no factor with the number of settings of any target. */
const STEP = 7;

test.each(targets)("$name survives a quick run", async (target) => {
  const caseAt = await casesOf(target, Number(process.env.SEED ?? 1), STEP);
  for (let index = 0; index < 30; index++) await expect(caseAt(index).run(), `case ${index}`).resolves.toBeUndefined();
});

test("a case depends only on the seed and its number", async () => {
  const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => casesOf(targets[4], seed, STEP)));
  again(3);
  expect(again(7).file).toEqual(one(7).file);
  expect(other(7).file).not.toEqual(one(7).file);
});

/** A format whose one good file is "good", and whose reader does `onBad` with any other. */
async function runBroken(onBad, onGood = (into) => into.bytes.fill(1)) {
  const open = async (device) => {
    const bytes = new Uint8Array(4);
    await device.read(bytes);
    const readRows = async (into) => void (hasBytes(bytes, "good") ? onGood : onBad)(into);
    return { info: { width: 2, height: 2, pixelFormat: gray8 }, readRows };
  };
  const read = { pixelFormats: [gray8], open };
  const tag = defineFormat({ name: "broken", extensions: [], mimeType: "", detect: () => true, read });
  const target = { ...reading({ tag }), seeds: async () => [Buffer.from("good")], mutate: () => Buffer.from("evil") };
  await (await casesOf(target, 1))(0).run();
}

test("a refusal is no finding", async () => {
  const refuse = () => {
    throw corrupt("It is bad.");
  };
  await expect(runBroken(refuse)).resolves.toBeUndefined();
});

test("a GilError that only wraps a bug is a finding", async () => {
  await expect(runBroken((into) => into.missing.length)).rejects.toThrow(TypeError);
  await expect(runBroken((into) => into.subimage(0, 0, 9, 9))).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("state that outlives a read is a finding", async () => {
  let reads = 0;
  await expect(runBroken((into) => into.bytes.fill(++reads))).rejects.toThrow("depend on what came before");
  let value = 1;
  const spoil = () => {
    value = 2;
  };
  await expect(runBroken(spoil, (into) => into.bytes.fill(value))).rejects.toThrow("next read of a good file");
});
