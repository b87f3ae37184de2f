import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { run } from "./set-up.js";
import { published } from "./workspace.js";

/** Packs the built packages into a folder, as core.tgz and so on, and gives each tarball's path by that short name. */
export function packInto(folder) {
  const names = published().map(({ manifest }) => manifest.name);
  mkdirSync(folder, { recursive: true });
  // pnpm turns `workspace:^` into a version, and adds the root's licence.
  const filters = names.map((name) => `--filter=${name}`);
  run("pnpm", [...filters, "pack", "--out", join(folder, "%s.tgz")], ["ignore", "ignore", "inherit"]);
  const tarballs = {};
  for (const name of names.map((each) => each.replace("@gil-ts/", ""))) {
    tarballs[name] = join(folder, `${name}.tgz`);
    renameSync(join(folder, `gil-ts-${name}.tgz`), tarballs[name]);
  }
  return tarballs;
}
