import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { temporaryFolder } from "../../../test/folders.js";

const TSC = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));
const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));

export interface Program {
  readonly code: string;
  /** The files that it reads. */
  readonly inputs?: readonly File[];
  /** The name of the file that it writes. */
  readonly output: string;
}

/** Compiles programs in a strict project, runs each in a folder of its own, and gives the files that they wrote. */
export async function runPrograms(programs: readonly Program[]): Promise<Buffer[]> {
  const project = temporaryFolder();
  const compilerOptions = { strict: true, noUnusedLocals: true, module: "nodenext", skipLibCheck: true, types: [] };
  symlinkSync(MODULES, join(project, "node_modules"), "junction");
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { ...compilerOptions, target: "es2022", lib: ["esnext", "dom"] } }),
  );
  const folders = programs.map((_, index) => join(project, String(index)));
  for (const [index, { code, inputs = [] }] of programs.entries()) {
    mkdirSync(folders[index]);
    writeFileSync(join(folders[index], "program.ts"), code);
    for (const input of inputs) writeFileSync(join(folders[index], input.name), Buffer.from(await input.arrayBuffer()));
  }
  writeFileSync(
    join(project, "all.js"),
    `for (const [index, folder] of ${JSON.stringify(folders)}.entries()) {
      process.chdir(folder);
      await import("./" + index + "/program.js");
    }`,
  );
  for (const script of [TSC, "all.js"]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [script], { cwd: project, encoding: "utf8" });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "", stderr: "" });
  }
  return programs.map(({ output }, index) => readFileSync(join(folders[index], output)));
}
