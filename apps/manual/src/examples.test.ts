import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { temporaryFolder } from "../../../test/folders.js";
import { blocksIn, ROOT, textOf } from "../test/pages.js";
import { linkPackages, provideInputs } from "../test/project.js";

const TUTORIAL = "docs/writing-a-plugin.md";
const programs = [...blocksIn("ts"), ...blocksIn("js").filter(({ path }) => path !== TUTORIAL)].map((block, at) => ({
  ...block,
  name: `${block.path.replace(/\W/g, "-")}-${at}`,
}));

// A project of its own, as strict as a user's might be, with the packages linked in.
const project = mkdtempSync(join(tmpdir(), "gil-manual-"));
let compiled: ReturnType<typeof spawnSync>;

beforeAll(() => {
  linkPackages(project);
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["esnext", "dom"],
    types: ["node"],
    skipLibCheck: true,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const { name, code } of programs) writeFileSync(join(project, `${name}.ts`), code);
  compiled = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
    cwd: project,
    encoding: "utf8",
  });
});
afterAll(() => rmSync(project, { recursive: true }));

test("every example compiles", () => {
  expect([compiled.stdout, compiled.status, programs.length > 20]).toEqual(["", 0, true]);
});

test.each(programs)("$path, example $index, runs and prints what it says", async ({ name, code }) => {
  const cwd = temporaryFolder();
  await provideInputs(code, cwd);
  const { stdout } = await promisify(execFile)(process.execPath, [join(project, `${name}.js`)], { cwd });
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (\S+)$/gm)].map(([, value]) => value);
  expect(stdout.split("\n").filter((line) => promised.includes(line))).toEqual(promised);
  // A failed case would have failed the run, but one that was skipped would not.
  if (code.includes('"node:test"')) expect(stdout).toMatch(/^\S pass [1-9]/m);
});

test.each([
  ["Channel", "channel", "channelCases"],
  ["Colour space", "color-space", "colorSpaceCases"],
  ["Pixel", "pixel-format", "pixelSourceCases"],
  ["Layout", "pixel-format", "pixelSourceCases"],
  ["Pixel format", "pixel-format", "pixelSourceCases"],
  ["Pixel source", "pixel-source", "pixelSourceCases"],
  ["View", "view", "pixelSourceCases"],
  ["Locator", "view", "pixelSourceCases"],
  ["Image", "view", "pixelSourceCases"],
  ["Device", "device", "inputDeviceCases"],
  ["Device", "device", "outputDeviceCases"],
  ["Reader", "format-tag", "formatCases"],
  ["Writer", "format-tag", "formatCases"],
  ["Format tag", "format-tag", "formatCases"],
  ["Operation", "operation", "operationCases"],
  ["Registry", "registry", "registryCases"],
])("%s has the page %s, whose model goes through %s", (concept, name, check) => {
  const page = `docs/concepts/${name}.md`;
  expect(textOf(page).split("\n")[0].toLowerCase()).toContain(concept.toLowerCase());
  const runsCheck = new RegExp(`\\b${check}\\(.* test\\(name, run\\);`);
  expect(programs.some(({ path, code }) => path === page && runsCheck.test(code))).toBe(true);
});

test("the plugin tutorial quotes the example, which has tests of its own", () => {
  const folder = join(ROOT, "examples/qoi");
  const files = readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith(".js") && !name.includes("node_modules"),
  );
  const source = files.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
  // The formatter indents an excerpt anew.
  const words = (text) => text.trim().replace(/\s+/g, " ");
  const excerpts = blocksIn("js").filter(({ path }) => path === TUTORIAL);
  expect(excerpts.length).toBeGreaterThan(0);
  for (const { code } of excerpts) expect(words(source)).toContain(words(code));
});
