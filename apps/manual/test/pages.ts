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

export const textOf = (path) => PAGES.find((page) => page.path === path).text;

/** Every fenced block, even one that is indented in a list. */
export const BLOCKS = PAGES.flatMap(({ path, text }) =>
  [...text.matchAll(/^( *)(```+|~~~+)([^\n]*)\n(.*?)^\1\2$/gms)].map(([, indent, , language, code], index) => ({
    path,
    index,
    language,
    code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
  })),
);

export const blocksIn = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language));

/** The cells of the table under a heading, without its own first two rows. */
export function tableIn(path, heading) {
  const [table] = textOf(path)
    .split(`# ${heading}\n`)[1]
    .match(/(^\|.*\n)+/m);
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim());
  return table.trim().split("\n").slice(2).map(cellsOf);
}
