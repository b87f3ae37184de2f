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
