import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../test/folders.js";
import { ROOT } from "../test/pages.js";
import { linkPackages } from "../test/project.js";

test("the compiler's error for writing rgba8 as JPEG is one line that names the cure", () => {
  const cwd = temporaryFolder();
  linkPackages(cwd);
  writeFileSync(
    join(cwd, "a.mts"),
    `import { createImage, rgba8 } from "@gil-ts/core";
     import { writeView } from "@gil-ts/io";
     import { jpeg } from "@gil-ts/jpeg";
     writeView("a.jpg", createImage(rgba8, 1, 1), jpeg);`,
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext a.mts".split(" ");
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags], { cwd, encoding: "utf8" });
  expect(stdout).toMatch(/^a\.mts.{0,250}cannot hold these rgba pixels\. Use gil\(view\).{0,60}\n$/);
});
