import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, serveFolder } from "../../../test/chromium.js";
import { writeInputs } from "../test/inputs.js";
import { build, createProject, VITES } from "../test/project.js";

const project = createProject("thumbnail");
afterAll(() => rmSync(project, { recursive: true }));
await writeInputs(join(project, "public"));

test.each(Object.entries(VITES))("Vite %s bundles reading, resizing and writing a PNG in 50 kB", async (_, vite) => {
  expect(build(project, vite, "--sourcemap", "hidden")).toEqual({ status: 0, printed: "" });
  const assets = join(project, "dist/assets");
  const contents = (areMaps) =>
    readdirSync(assets)
      .filter((name) => name.endsWith(".map") === areMaps)
      .map((name) => readFileSync(join(assets, name)));

  const gzipped = contents(false).reduce((sum, bytes) => sum + gzipSync(bytes).length, 0);
  expect(gzipped).toBeLessThan(50_000);
  const sources = contents(true).flatMap((map) => JSON.parse(map).sources);
  const used = new Set(sources.flatMap((path) => /@gil-ts\/(\w+)/.exec(path)?.[1] ?? []));
  expect(used).toEqual(new Set(["core", "codec", "io", "png", "resample"]));

  const [browser, server] = await Promise.all([launchChromium(), serveFolder(join(project, "dist"))]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  const size = await page.locator("img").evaluate((image) => image.decode().then(() => [image.width, image.height]));
  expect(size).toEqual([20, 13]);
});
