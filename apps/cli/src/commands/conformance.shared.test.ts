import { writeFileSync } from "node:fs";
import { readCorpus } from "@gil-ts/conformance";
import { expect, test } from "vitest";
import { dng } from "../../../../packages/formats/raw/test/dng.js";
import { CORPUS } from "../../../../test/shared.js";
import { workplace } from "../../test/gil.js";

test("the default backends get through the whole corpus", { timeout: 300_000 }, async () => {
  const args = ["conformance", "--corpus", CORPUS, "--backend", "default", "--case", ": corpus ", "--json"];
  const { status, stdout } = workplace().gil(args);
  const cases = JSON.parse(stdout).flatMap((report) => report.cases);
  expect(cases.filter((each) => each.status === "failed")).toEqual([]);
  expect(cases).toHaveLength((await readCorpus(CORPUS)).length);
  expect(status).toBe(0);
});

test("RAW passes every case with a sample", { timeout: 300_000 }, () => {
  const { gil, path } = workplace();
  writeFileSync(path("scene.dng"), dng());
  const { status, stdout } = gil("conformance --sample scene.dng --case raw/");
  expect(stdout).toMatch(/^raw +default +18 +0 +0$/m);
  expect(status).toBe(0);
});
