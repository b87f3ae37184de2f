import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, ROOT } from "../test/pages.js";

const textOf = (path) => PAGES.find((page) => page.path === path).text;

test.each(PAGES)("the links of $path lead somewhere", ({ path, text }) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(join(ROOT, target))) return true;
    const headings = () =>
      textOf(target)
        .match(/^#+ .*/gm)
        .map((line) =>
          line
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
    return anchor && !headings().includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const ROWS = textOf("docs/formats.md")
  .split("\n")
  .filter((line) => line.includes("](formats/"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test("the table of formats has every format package", () => {
  const folders = PAGES.map(({ path }) => /^packages\/formats\/(\w+)\/README/.exec(path)?.[1]).filter(Boolean);
  expect(ROWS.map(([, name]) => name)).toEqual(folders.sort().map((name) => `\`@gil-ts/${name}\``));
});

test.each(ROWS)("%s says what its tag does", async (_, packageName, writes, metadata) => {
  const name = /\/(\w+)/.exec(packageName)[1];
  const { read, write } = (await import(`@gil-ts/${name}`))[name];
  const listed = write?.pixelFormats.map((pixelFormat) => pixelFormat.name).join(", ") ?? "nothing";
  expect(writes).toBe(write?.match ? "any depth of gray, RGB and CMYK" : listed);
  expect(metadata).toBe(write?.metadata?.join(", ") ?? "none");
  const page = textOf(`docs/formats/${name}.md`);
  for (const [setting, { default: usual }] of Object.entries({ ...read.settings, ...write?.settings })) {
    expect(page).toContain(`\`${setting}\``);
    const row = page.split("\n").find((line) => line.startsWith(`| \`${setting}\``));
    if (row && typeof usual !== "undefined" && typeof usual !== "object") expect(row).toContain(String(usual));
  }
});
