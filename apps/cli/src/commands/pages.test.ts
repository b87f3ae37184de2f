import { spawnSync } from "node:child_process";
import { openSync, readFileSync } from "node:fs";
import { gray8 } from "@gil-ts/core";
import { openWriter, readImageInfo, writeView } from "@gil-ts/io";
import { tiff } from "@gil-ts/tiff";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { BIN, workplace } from "../../test/gil.js";

async function writePages(path, seeds) {
  const pages = seeds.map((seed) => noise(gray8, 6, 4, seed));
  const writer = await openWriter(path, pages[0], tiff);
  for (const page of pages) {
    if (writer.row > 0) await writer.nextPage(page);
    await writer.writeRows(page);
  }
  await writer.finish();
}

test("compare goes through every page", async () => {
  const { gil, path } = workplace();
  for (const [name, seeds] of Object.entries({ a: [1, 2, 3], b: [1, 2, 9], c: [1, 2] }))
    await writePages(path(name), seeds);
  const compare = (files) => JSON.parse(gil(`compare ${files} --json`).stdout);
  expect([compare("a a").equal, compare("a b --page 1").equal]).toEqual([true, true]);
  expect([compare("a b"), compare("a c")]).toMatchObject([
    { equal: false, page: 2 },
    { equal: false, pageCounts: [3, 2] },
  ]);
});

test.skipIf(process.platform === "win32")(
  "a file that comes on stdin is not replaced by less than itself",
  async () => {
    const { folder, path } = workplace();
    await writePages(path("a.tif"), [1, 2]);
    const before = readFileSync(path("a.tif"));
    const stdio = [openSync(path("a.tif"), "r"), "pipe", "pipe"];
    const { status } = spawnSync(process.execPath, [BIN, "convert", "-", "a.tif", "--to", "png"], {
      cwd: folder,
      stdio,
    });
    expect([status, readFileSync(path("a.tif")).equals(before)]).toEqual([1, true]);
  },
);

test("each tile is georeferenced, and so is their whole", async () => {
  const { gil, path } = workplace();
  const matrix = [10, 0, 0, -10, 500, 900];
  await writeView(path("a.tif"), noise(gray8, 6, 4).withMetadata({ georeference: { matrix } }), tiff, {
    keepGeoreference: true,
  });
  expect([
    gil("tile a.tif tiles --size 3 --to tif --no-loss").status,
    gil("stitch tiles b.tif --no-loss").status,
  ]).toEqual([0, 0]);
  const matrixOf = async (name) => (await readImageInfo(path(name), tiff)).metadata.georeference.matrix;
  expect([await matrixOf("tiles/1_1.tif"), await matrixOf("b.tif")]).toEqual([[10, 0, 0, -10, 530, 870], matrix]);
});
