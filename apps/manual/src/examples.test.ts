import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { rgb8 } from "@gil-ts/core";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { dng } from "../../../packages/formats/raw/test/dng.js";
import { temporaryFolder } from "../../../test/folders.js";
import { picture } from "../../../test/pictures.js";
import { blocksIn, ROOT } from "../test/pages.js";

const TUTORIAL = "docs/writing-a-plugin.md";
const programs = [...blocksIn("ts"), ...blocksIn("js").filter(({ path }) => path !== TUTORIAL)].map((block, at) => ({
  ...block,
  name: `${block.path.replace(/\W/g, "-")}-${at}`,
}));

// A project of its own, as strict as a user's might be, with the packages linked in.
const project = mkdtempSync(join(tmpdir(), "gil-manual-"));
let compiled: ReturnType<typeof spawnSync>;

beforeAll(() => {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(ROOT, "apps/manual/node_modules/@gil-ts"), join(project, "node_modules/@gil-ts"), "junction");
  for (const name of ["@types", "vitest"])
    symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name), "junction");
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

/** Makes each file that an example names as its input. */
async function provideInputs(code, folder) {
  const source = sharp(picture(rgb8, 640, 480).bytes, { raw: { width: 640, height: 480, channels: 3 } });
  for (const [, name] of code.matchAll(/"(\w+\.icc)"/g)) {
    writeFileSync(
      join(folder, name),
      (await sharp(await source.clone().withIccProfile("p3").png().toBuffer()).metadata()).icc,
    );
  }
  for (const [, name] of code.matchAll(/"((?:in|photo)\.\w+)"/g)) {
    if (name.endsWith(".dng")) writeFileSync(join(folder, name), dng({}));
    else await source.toFile(join(folder, name));
  }
}

test.each(programs)("$path, example $index, runs and prints what it says", async ({ name, code }) => {
  const cwd = temporaryFolder();
  await provideInputs(code, cwd);
  const { stdout } = await promisify(execFile)(process.execPath, [join(project, `${name}.js`)], { cwd });
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (\S+)$/gm)].map(([, value]) => value);
  expect(stdout.split("\n").filter((line) => promised.includes(line))).toEqual(promised);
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
