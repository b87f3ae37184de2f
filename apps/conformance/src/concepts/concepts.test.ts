import { memoryInput, memoryOutput } from "@gil-ts/codec";
import {
  cmyk,
  createRegistry,
  defineColorSpace,
  defineOperation,
  float32,
  gray,
  gray8,
  int16,
  option,
  packedChannel,
  rgba,
  scopedChannel,
  toImage,
  transformChannels,
  uint8,
  uint32,
  virtualView,
} from "@gil-ts/core";
import { describe, expect, test } from "vitest";
import { resultsOf } from "../../test/results.js";
import { toy } from "../../test/toy.js";
import {
  channelCases,
  colorSpaceCases,
  inputDeviceCases,
  operationCases,
  outputDeviceCases,
  pixelSourceCases,
  registryCases,
} from "../index.js";

const flip = (changes = {}) =>
  operationCases(
    defineOperation({
      name: "flop",
      summary: "mirrors",
      rowwise: true,
      apply: (view) => view.flippedLeftRight(),
      ...changes,
    }),
  );

const cmy = (changes = {}) =>
  colorSpaceCases(
    defineColorSpace({
      name: "cmy",
      colors: ["c", "m", "y"],
      toRgb: ({ c, m, y }) => ({ red: 1 - c, green: 1 - m, blue: 1 - y }),
      fromRgb: ({ red, green, blue }) => ({ c: 1 - red, m: 1 - green, y: 1 - blue }),
      ...changes,
    }),
  );

const grid = (stride, at = undefined) =>
  pixelSourceCases(() => {
    const values = new Uint8Array(20);
    return {
      pixelFormat: gray8,
      width: 5,
      height: 4,
      at: at ?? ((x, y) => ({ gray: values[y * stride + x] })),
      set: (x, y, { gray }) => values.set([gray], y * stride + x),
    };
  });

const input = (change) =>
  inputDeviceCases((bytes) => {
    const memory = memoryInput(bytes);
    return { size: bytes.length, read: (into) => memory.read(into), seek: (to) => memory.seek(to), ...change(memory) };
  });

const other = { name: "other", extensions: ["other"], mimeType: "image/other", detect: () => false };
const behind = (changes) =>
  registryCases(createRegistry([{ ...toy(), ...other, write: undefined, ...changes }, toy()]));
const idle = () => defineOperation({ name: "idle", summary: "", apply: (view) => view });

function keepingOutput() {
  const parts = [];
  const device = { write: async (bytes) => void parts.push(bytes), flush: async () => {} };
  return { device, bytes: () => Buffer.concat(parts) };
}

describe("sound models", () => {
  const cases = [
    ...[uint8, int16, uint32, float32, packedChannel(5), scopedChannel(float32, -180, 180)].flatMap(channelCases),
    ...[gray, rgba, cmyk].flatMap(colorSpaceCases),
    ...cmy(),
    ...flip(),
    ...grid(5),
    ...pixelSourceCases(() => virtualView(gray8, 3, 2, (x, y) => ({ gray: x + y }))),
    ...behind({}),
    ...inputDeviceCases(memoryInput),
    ...outputDeviceCases(() => {
      const device = memoryOutput();
      return { device, bytes: () => device.toBytes() };
    }),
  ];
  for (const { name, run } of cases) test(name, () => run());
});

let calls = 0;

function inPlace(view) {
  transformChannels(view, view, () => 0);
  return view;
}

test.each([
  ["a range too wide for its samples", channelCases({ ...uint8, max: 1000 }), "storage"],
  [
    "swapped colours",
    cmy({ toRgb: ({ c, m, y }) => ({ red: 1 - y, green: 1 - m, blue: 1 - c }) }),
    "round trip through RGB",
  ],
  ["colours in percent", cmy({ fromRgb: () => ({ c: 100, m: 0, y: 0 }) }), "every colour is given, within its range"],
  ["rows that overlap", grid(4), "at gives what was set"],
  ["a misspelt colour", grid(5, () => ({ grey: 1 })), "every pixel has every colour"],
  ["pixels from a counter", grid(5, () => ({ gray: calls++ % 251 })), "the order of reading does not matter"],
  ["a false size", input(() => ({ size: 5 })), "reading to the end"],
  ["a seek that is off by one", input((memory) => ({ seek: (to) => memory.seek(to + 1) })), "seeking"],
  ["an output that keeps the buffer", outputDeviceCases(keepingOutput), "writing from a buffer that is reused"],
  ["work in place", flip({ apply: inPlace }), "the input is left unchanged"],
  [
    "a result that varies",
    flip({ apply: (view) => (calls++ % 2 ? view : view.rotated180()) }),
    "the same result twice",
  ],
  ["a reliance on memory order", flip({ apply: (view) => view.nthChannel(0) }), "every kind of view"],
  ["a crash on an empty image", flip({ apply: (view) => [...view.rows()][0].flippedLeftRight() }), "tiny images"],
  ["a false rowwise", flip({ apply: (view) => toImage(view.flippedUpDown()) }), "streaming"],
  ["a stage that differs", flip({ stage: (header) => ({ header, push: (rows) => [rows] }) }), "streaming"],
  ["a tag listed twice", registryCases(createRegistry([toy(), toy()])), "every name finds its owner"],
  ["two Operations of one name", registryCases(createRegistry([idle(), idle()])), "every name finds its owner"],
  ["a shared extension", behind({ extensions: ["toy"] }), "every extension and MIME type finds its format"],
  ["a tag that claims every file", behind({ detect: () => true }), "every file is detected as its format"],
])("%s is caught", async (_, cases, check) => {
  expect((await resultsOf(cases)).failed).toContain(check);
});

test("an Operation that lacks a required value is not checked", async () => {
  const options = { text: option.string({ summary: "what to say", required: true }) };
  expect(await resultsOf(flip({ options }))).toMatchObject({ passed: ["declaration"], failed: [] });
});

test("an Operation that refuses the guessed values is not checked", async () => {
  const options = { x: option.integer({ summary: "where", default: 1000 }) };
  const cases = flip({ options, apply: (view, { x }) => view.subimage(x, 0, 1, 1) });
  expect(await resultsOf(cases)).toMatchObject({ passed: ["declaration"], failed: [] });
});
