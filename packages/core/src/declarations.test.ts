import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

test("a package that exports values of our types can emit its declarations", () => {
  const folder = mkdtempSync(join(tmpdir(), "gil-consumer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // A copy, as an install would make: through a link, the compiler could name files that the package does not export.
  for (const path of ["package.json", "dist"]) {
    cpSync(own(path), join(folder, "node_modules/@gil-ts/core", path), { recursive: true });
  }
  cpSync(own("test/consumer.ts"), join(folder, "consumer.mts"));

  const tsc = (...args) => {
    const command = [
      own("../../node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--lib",
      "es2022,dom",
    ];
    const { status, stdout } = spawnSync(process.execPath, [...command, ...args], { cwd: folder, encoding: "utf8" });
    return { status, stdout };
  };
  expect(tsc("--declaration", "--emitDeclarationOnly", "consumer.mts")).toEqual({ status: 0, stdout: "" });
  expect(readFileSync(join(folder, "consumer.d.mts"), "utf8")).not.toMatch(/\bany\b|node_modules/);
  expect(tsc("--noEmit", "consumer.d.mts")).toEqual({ status: 0, stdout: "" });
});
