// `npm install git+…` clones this repository, runs this script, and installs the root's `files`. Our packages are on no
// registry for the root to depend on, so dist/ carries the gil command with all that it needs.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, install, run } from "./set-up.js";
import { packInto } from "./tarballs.js";
import { root } from "./workspace.js";

// npm sets this only when the root is to be packed or installed elsewhere. It must not reach the install below, which
// runs this script again.
if (process.env.npm_package_resolved) {
  delete process.env.npm_package_resolved;
  // With `npm install --global`, that setting would hold for the installs below too.
  for (const setting of ["global", "location"]) delete process.env[`npm_config_${setting}`];

  install("--filter=.", "--filter=@gil-ts/cli...");
  build("--filter=@gil-ts/cli...");
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  const tarballs = Object.values(packInto(dist));
  writeFileSync(join(dist, "package.json"), "{}");
  run("npm", ["install", "--prefix", dist, "--no-save", "--no-bin-links", "--no-audit", ...tarballs]);
}
