import { expect, test } from "vitest";
import { importProblems } from "./check-imports.js";

const member = (folder, name, dependencies = []) => ({
  folder,
  manifest: {
    name: `@gil-ts/${name}`,
    exports: { ".": {} },
    dependencies: Object.fromEntries(dependencies.map((each) => [`@gil-ts/${each}`, "*"])),
  },
});
const all = [
  member("packages/core", "core"),
  member("packages/io", "io", ["core"]),
  member("packages/formats/jpeg", "jpeg", ["core"]),
  member("packages/formats/tiff", "tiff", ["core", "io", "jpeg"]),
];
const problemsOf = (text, file = "a.ts") => importProblems(`packages/formats/tiff/src/${file}`, text, all).join();

test.each([
  ['import { a } from "@gil-ts/io";', "lower layer"],
  ['import {\n  a,\n} from "@gil-ts/jpeg";', "on demand"],
  ['export { a } from "@gil-ts/core/dist/error.js";', "public entry point"],
  ['import "../../jpeg/src/index.js";', "outside its package"],
  ['const fs = await import("node:fs");', "only in Node"],
  ['import sharp from "sharp";', "not a dependency"],
])("%j is refused", (text, problem) => {
  expect(problemsOf(text)).toContain(problem);
});

test("imports downward, on demand and in Node-only files pass", () => {
  expect(problemsOf('import { a } from "@gil-ts/core";\nawait import("@gil-ts/jpeg");\nimport "./b.js";')).toBe("");
  expect(problemsOf('import "node:zlib";', "zlib.node.ts")).toBe("");
});

const FOLDERS = {
  core: "packages/core",
  codec: "packages/codec",
  io: "packages/io",
  pipeline: "packages/pipeline",
  png: "packages/formats/png",
  bmp: "packages/formats/bmp",
  filter: "packages/algorithms/filter",
  color: "packages/algorithms/color",
  all: "packages/all",
  conformance: "apps/conformance",
  cli: "apps/cli",
  stray: "packages/stray",
};
const names = Object.keys(FOLDERS);
const layered = names.map((name) => member(FOLDERS[name], name, names));

test.each([
  ["core", ""],
  ["codec", "core"],
  ["io", "core codec"],
  ["pipeline", "core codec io"],
  ["png", "core codec"],
  ["filter", "core codec"],
  ["all", "core codec io pipeline png bmp filter color"],
  ["conformance", "core codec io pipeline png bmp filter color all"],
  ["cli", "core codec io pipeline png bmp filter color all conformance"],
  ["stray", ""],
])("%s may import exactly %j", (from, expected) => {
  const passes = (name) =>
    importProblems(`${FOLDERS[from]}/src/a.ts`, `import "@gil-ts/${name}";`, layered).length === 0;
  expect(names.filter(passes).join(" ")).toBe(expected);
});

test("only AssemblyScript may import AssemblyScript, and only what a lower layer shares", () => {
  const problems = (file, specifier) =>
    importProblems(`${FOLDERS.filter}/${file}`, `export { a } from "@gil-ts/${specifier}";`, layered).join();
  expect(problems("assembly/rows.ts", "codec/assembly/shared/alpha")).toBe("");
  expect(problems("src/rows.ts", "codec/assembly/shared/alpha")).toContain("public entry point");
  expect(problems("assembly/rows.ts", "core/assembly/pixels")).toContain("public entry point");
  expect(problems("assembly/rows.ts", "png/assembly/shared/rows")).toContain("lower layer");
});
