import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const listed = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.md"], {
  cwd: ROOT,
  encoding: "utf8",
});

/** Every page of the manual, and every README. */
export const PAGES = listed
  .split("\n")
  .filter(
    (path) => path && !path.startsWith(".changeset") && !path.endsWith("CHANGELOG.md") && existsSync(join(ROOT, path)),
  )
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

export function blocksIn(language: string) {
  return PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
      .filter(([, each]) => each === language)
      .map(([, , code], index) => ({ path, index, code })),
  );
}
