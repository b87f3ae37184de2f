import { gray1 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { png } from "@gil-ts/png";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage } from "../../../../test/pictures.js";
import { decoded, fileOf, waves } from "../../test/files.js";
import { runPrograms } from "../../test/programs.js";
import { startingValues } from "../page/hints.js";
import { catalog } from "./catalog.js";
import { Workbench } from "./workbench.js";

const DISPLAY = { original: false, actualSize: false };
const photo = await fileOf("photo.png", waves().png().toBuffer());
const clear = await fileOf("clear.png", waves(60, 40, 4).png().toBuffer());
const wide = await fileOf("wide.png", waves().withIccProfile("p3").png().toBuffer());

function recipeOf(file, steps = [], fileFormat = "png", values = {}) {
  return {
    source: { id: 1, file, values: {} },
    steps: steps.map(([name, values = {}], id) => ({ id, name, values })),
    output: { fileFormat, values },
  };
}

const render = (...recipe) => new Workbench().render(recipeOf(...recipe), DISPLAY);
const bytesOf = async ({ file }) => Buffer.from(await file.arrayBuffer());
const save = async (...recipe) => bytesOf(await new Workbench().save(recipeOf(...recipe)));

test("the code for every step and every output compiles, and writes the bytes that the page does", async () => {
  const shape = { width: 60, height: 40, pixelFormat: "rgb8", colors: ["red", "green", "blue"] };
  const everyStep = catalog.steps.map((kind) => [kind.name, startingValues(kind, shape)]);
  const recipes = [
    ...everyStep.map((step) => recipeOf(wide, [step])),
    ...catalog.writes.map(({ name }) => recipeOf(clear, [["colorConverted", { pixelFormat: "bgra32f" }]], name)),
    recipeOf(clear, everyStep),
    recipeOf(wide, [], "bmp"),
    recipeOf(clear, [["flatten", { background: "#ff8000" }]], "jpeg", { quality: "33", progressive: "true" }),
    recipeOf(photo, [["convolve", { kernel: "1,-1e-1/0,.5", center: "0,1", edge: "wrap" }]]),
    recipeOf(photo, [], "png", { text: 'Title="); throw 1; //\u2028`\\' }),
    recipeOf(await fileOf('"); throw 1; (\n\u202e\\.png', waves().png().toBuffer())),
  ];
  const programs = [];
  const expected = [];
  for (const recipe of recipes) {
    const workbench = new Workbench();
    const { code, steps, output } = await workbench.render(recipe, DISPLAY);
    expect([output.error, ...steps.map(({ error }) => error)].filter(Boolean)).toEqual([]);
    expect(code).toMatch(/^[\n -~]*$/);
    programs.push({ code, input: recipe.source.file, output: output.name });
    expected.push(await bytesOf(await workbench.save(recipe)));
  }
  const written = await runPrograms(programs);
  expect(programs.filter((_, index) => !written[index].equals(expected[index]))).toEqual([]);
});

test("the code chains views, and leaves out defaults and steps that fail", async () => {
  const steps = [["transposed"], ["median", { size: "4" }], ["rotated180"], ["blur", { sigma: "2", edge: "repeat" }]];
  const { code, steps: reports } = await render(photo, steps);
  expect(reports[1].error).toContain("must be an odd integer");
  expect(code.split("\n\n")[1].split("\n")).toEqual([
    'let view: View = await readImage("photo.png", png);',
    "view = view.transposed().rotated180();",
    "view = gaussianBlur(view, { sigma: 2 });",
    'await writeView("photo-edited.png", view, png);',
    "",
  ]);
});

test("controls follow from the options' schemas", () => {
  const controls = (name) => catalog.steps.find((kind) => kind.name === name).fields.map(({ control }) => control);
  expect(controls("rotate")).toEqual([
    { kind: "number" },
    { kind: "choice", choices: ["nearest", "bilinear", "bicubic"] },
    { kind: "paint" },
  ]);
  expect(controls("median")[0]).toEqual({ kind: "number", min: 1, max: 1001, step: 2 });
  expect(controls("threshold")[0]).toEqual({ kind: "text" });
});

test("an edit runs only that step and those after it, and an unchanged picture is not sent again", async () => {
  const workbench = new Workbench();
  const blurred = (gamma, fileFormat = "png") =>
    recipeOf(photo, [["blur", { sigma: "2" }], ["gamma", { gamma }], ["invert"]], fileFormat);
  const first = await workbench.render(blurred("2"), DISPLAY);
  const second = await workbench.render(blurred("3"), { ...DISPLAY, held: first.picture.key });
  expect(second.steps.map(({ output }, index) => output === first.steps[index].output)).toEqual([true, false, false]);
  expect(second.picture).toEqual((await new Workbench().render(blurred("3"), DISPLAY)).picture);
  const third = await workbench.render(blurred("3", "bmp"), { ...DISPLAY, held: second.picture.key });
  expect(third.picture).toBeUndefined();
});

test("a result that would fill the memory is refused", async () => {
  const { steps, result } = await render(photo, [["resize", { width: "30000" }]]);
  expect([steps[0].error, result.width]).toEqual([expect.stringContaining("30000 × 20000 pixels"), 60]);
});

test("a file format that cannot hold the pixels gets the nearest, on white", async () => {
  const invisible = await fileOf("none.png", waves().ensureAlpha(0).png().toBuffer());
  const { output } = await render(invisible, [], "jpeg");
  expect(output.notes).toEqual(["jpeg cannot hold rgba8, so it is written as rgb8, on white."]);
  const { channels } = await sharp(await save(invisible, [], "jpeg")).stats();
  expect(channels.map(({ min }) => min)).toEqual([255, 255, 255]);
  const floats = await render(clear, [["colorConverted", { pixelFormat: "grayAlpha32f" }]]);
  expect(floats.output.notes).toEqual(["png cannot hold grayAlpha32f, so it is written as grayAlpha16."]);
});

test("settings that cannot be written are an error before the download", async () => {
  expect((await render(photo, [], "jpeg", { quality: "0" })).output.error).toContain("from 1 to 100");
  expect((await render(photo, [], "tiff", { compression: "g4" })).output.error).toContain("gray1");
});

test("a profile is applied for the screen, and kept in the file", async () => {
  const plain = await waves().ensureAlpha().raw().toBuffer();
  const { data } = (await render(wide)).picture.pixels;
  const errors = Array.from(data, (value, index) => Math.abs(value - plain[index]));
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(1);
  expect(await decoded(await save(wide))).toEqual(await decoded(await bytesOf({ file: wide })));
});

test("a large one-bit picture shrinks to grays, and its histogram counts every pixel", async () => {
  const stripes = grayImage([Array.from({ length: 4096 }, (_, x) => x % 2)], gray1);
  const { picture } = await render(await fileOf("stripes.png", encodeView(stripes, png)));
  expect([picture.pixels.width, picture.pixels.data[0], picture.histograms.gray.counts]).toEqual([
    2048,
    128,
    [2048, 2048],
  ]);
});

test("colours without a meaning show as gray, with a warning", async () => {
  const header = "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 5\nMAXVAL 255\nENDHDR\n";
  const { picture } = await render(new File([header, Uint8Array.of(9, 8, 7, 6, 5)], "bands.pam"));
  expect([[...picture.pixels.data], picture.warnings]).toEqual([[9, 9, 9, 255], [expect.stringContaining("as gray")]]);
});
