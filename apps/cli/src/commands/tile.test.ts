import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { equalPixels, rgba8, rgba16, virtualView } from "@gil-ts/core";
import { readImage, writeView } from "@gil-ts/io";
import { png } from "@gil-ts/png";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { workplace } from "../../test/gil.js";

test("tiles stitch back into the picture, and a second run replaces only the first's", async () => {
  const { gil, path } = workplace();
  const image = noise(rgba16, 70, 40).withMetadata({ density: { x: 254, y: 254 } });
  await writeView(path("in.png"), image, png);
  expect(gil("tile in.png tiles --size 16 --to tif").stdout).toBe("Wrote 15 tiles to tiles.\n");
  writeFileSync(path("tiles/notes.txt"), "");
  gil("tile in.png tiles --size 36");
  expect(readdirSync(path("tiles")).sort()).toEqual([
    "0_0.png",
    "0_1.png",
    "1_0.png",
    "1_1.png",
    "notes.txt",
    "tiles.json",
  ]);
  expect(gil("stitch tiles out.png").stderr).toBe("");
  const stitched = await readImage(path("out.png"), png);
  expect([equalPixels(stitched, image), stitched.metadata]).toEqual([true, image.metadata]);
});

test("a folder of version 1 opens, and damage to it is named", () => {
  const { gil, path } = workplace();
  cpSync(new URL("../../test/tiles-1", import.meta.url), path("tiles"), { recursive: true });
  expect(gil("stitch tiles - --to pgm --set ascii=true").stdout).toBe("P2\n3 3\n255\n1 2 3\n4 5 6\n7 8 9\n");
  rmSync(path("tiles/1_0.png"));
  expect(gil("stitch tiles out.png")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("1_0.png: There is no such file"),
  });
  writeFileSync(path("tiles/tiles.json"), '{"version":1,"width":3,"height":3,"tileSize":2,"extension":"png/../x"}');
  expect(gil("stitch tiles out.png")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('tiles.json: "extension" must be'),
  });
});

test("transparency survives where the first tile has none", async () => {
  const { gil, path } = workplace();
  const image = virtualView(rgba8, 32, 16, (x) => ({ red: 200, green: 90, blue: 0, alpha: x < 16 ? 255 : 100 }));
  await writeView(path("in.png"), image, png);
  gil("tile in.png tiles --size 16 --to webp");
  expect(gil("stitch tiles out.png").stderr).toBe("");
  expect(equalPixels((await readImage(path("out.png"), png)).channel("alpha"), image.channel("alpha"))).toBe(true);
});
