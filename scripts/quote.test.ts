import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../test/folders.js";
import { quoteForCmd } from "./quote.js";

test.each([
  ["pnpm", "pnpm"],
  ["C:\\gil\\core.tgz", "C:\\gil\\core.tgz"],
  ["C:\\My Files\\%s.tgz", '"C:\\My Files\\%s.tgz"'],
  ["C:\\R&D (old)\\", '"C:\\R&D (old)\\\\"'],
  ['say "a"', '"say ""a"""'],
  ["", '""'],
])("%s becomes %s", (word, quoted) => {
  expect(quoteForCmd(word)).toBe(quoted);
});

test("run keeps arguments whole through the shell that it uses on Windows", () => {
  const script = join(temporaryFolder(), "print (all) arguments.js");
  writeFileSync(script, "console.log(JSON.stringify(process.argv.slice(2)))");
  // Elsewhere sh stands in for cmd.exe, since it treats spaces and ampersands in double quotes alike.
  const program = `
    import { run } from ${JSON.stringify(new URL("set-up.js", import.meta.url))};
    if (process.platform !== "win32") process.env.comspec = "/bin/sh";
    Object.defineProperty(process, "platform", { value: "win32" });
    run("node", [${JSON.stringify(script)}, "My Files/a & b", ""]);`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  expect(JSON.parse(stdout)).toEqual(["My Files/a & b", ""]);
});
