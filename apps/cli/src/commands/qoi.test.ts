import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { rgba8 } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { picture } from "../../../../test/pictures.js";
import { workplace } from "../../test/gil.js";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/qoi", import.meta.url));

/** A workplace with a copy of the example, which has only the packages that it names. */
function withExample() {
  const place = workplace();
  const copy = place.path("qoi");
  cpSync(EXAMPLE, copy, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
  mkdirSync(join(copy, "node_modules/@gil-ts"), { recursive: true });
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  for (const name of Object.keys({ ...dependencies, ...devDependencies }))
    symlinkSync(realpathSync(join(EXAMPLE, "node_modules", name)), join(copy, "node_modules", name), "junction");
  return place;
}

test("the QOI example passes its own tests outside the repository", () => {
  const { status, stdout } = spawnSync(process.execPath, ["--test", "--test-reporter=tap"], {
    cwd: withExample().path("qoi"),
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
  expect(Number(/^# pass (\d+)$/m.exec(stdout)[1])).toBeGreaterThan(10);
});

test("the command converts to and from a plugin's format, with its settings", async () => {
  const { gil, path } = withExample();
  const { bytes } = picture(rgba8, 70, 50);
  await sharp(bytes, { raw: { width: 70, height: 50, channels: 4 } }).toFile(path("in.png"));

  expect(gil("convert in.png out.qoi --plugin ./qoi --set linear=true")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(path("out.qoi")).toString("hex", 0, 14)).toBe("716f696600000046000000320401");
  expect(gil("convert out.qoi out.webp --plugin ./qoi --set lossless=true")).toMatchObject({ status: 0, stderr: "" });
  expect(new Uint8Array(await sharp(path("out.webp")).raw().toBuffer())).toEqual(bytes);
  expect(gil("convert out.qoi out.png").status).toBe(1);
});
