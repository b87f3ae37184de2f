import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../test/pages.js";

const PROGRAM = `
  import { jpeg } from "@gil-ts/jpeg";
  import { createGil } from "@gil-ts/pipeline";
  import { png } from "@gil-ts/png";
  import { resizeOperation } from "@gil-ts/resample";
  export const gil = createGil([jpeg, png, resizeOperation]);`;

test("a bundle of createGil holds only the plugins that it lists", async () => {
  const { metafile } = await build({
    stdin: { contents: PROGRAM, resolveDir: join(ROOT, "apps/manual") },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).flatMap((path) => /packages\/.*?(\w+)\/dist/.exec(path)?.[1] ?? []);
  expect(new Set(packages)).toEqual(new Set(["core", "codec", "io", "pipeline", "jpeg", "png", "resample"]));
});
