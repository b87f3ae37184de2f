// The test suite of pygif, whose .conf files state what each GIF shows.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { SAMPLES } from "../../../../test/shared.js";
import { pagesOf, visible } from "../test/files.js";
import { gif } from "./index.js";

const load = (name: string) => readFileSync(join(SAMPLES, "gif", name));
const NAMES = readdirSync(join(SAMPLES, "gif")).flatMap((name) => /^(.*)\.conf$/.exec(name)?.[1] ?? []);

test.each(NAMES.filter((name) => name !== "plain-text"))("%s", async (name) => {
  const [file, conf] = [load(`${name}.gif`), load(`${name}.conf`).toString()];
  const valuesOf = (key: string) => [...conf.matchAll(new RegExp(`^${key} = (.+)$`, "gm"))].map(([, value]) => value);
  const expected = valuesOf("pixels").map((each) => visible(load(each)).toString("hex"));
  if (expected.length === 0)
    return expect(pagesOf(file)).rejects.toMatchObject({ code: expect.stringMatching(/CORRUPT|LIMIT/) });

  const pages = (await pagesOf(file)).map((page) => page.toString("hex"));
  const infos = await Promise.all(pages.map((_, page) => readImageInfo(file, gif, { page })));
  const delays = infos.map(({ metadata }) => metadata.frame?.delay ?? 0);
  // The suite joins an image without a delay to the next, where browsers show each.
  const ends = (_, page) => pages.length === expected.length || delays[page] > 0 || page === pages.length - 1;
  expect(pages.filter(ends)).toEqual(expected);
  expect(delays.filter((delay) => delay > 0)).toEqual(valuesOf("delay").map((ticks) => 10 * Number(ticks)));
  if (file.includes("NETSCAPE") && pages.length > 1) expect(infos[0].metadata.frame.loopCount).toBe(0);
});

test("plain text is reported as left out", async () => {
  const warnings = [];
  await readImageInfo(load("plain-text.gif"), gif, { onWarning: (it) => warnings.push(it) });
  expect(`${warnings}`).toContain("plain text");
});

test("comments, profiles and XMP are read", async () => {
  const metadataOf = async (name) => (await readImageInfo(load(`${name}.gif`), gif)).metadata;
  expect((await metadataOf("comment")).text).toEqual([{ keyword: "Comment", text: "Hello World!" }]);
  expect(Buffer.from((await metadataOf("icc-color-profile")).icc).toString("latin1", 36, 40)).toBe("acsp");
  expect(Buffer.from((await metadataOf("xmp-data")).xmp).toString()).toMatch(/^<.*>\s*$/s);
});
