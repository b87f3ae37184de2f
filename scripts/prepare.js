// `npm install git+…` clones this repository, runs this script, and installs the root's `files`. Our packages are on no
// registry for the root to depend on, so dist/ carries the gil command with all that it needs.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, install, run } from "./set-up.js";
import { packInto } from "./tarballs.js";
import { root } from "./workspace.js";

const { env } = process;
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";

/**
 * npm first runs `npm install` in its clone, and passes `--global` on to it by mistake. That puts a link to the clone,
 * which is about to be deleted, in place of the empty folder that npm has made to unpack us into.
 */
function removeLinkToClone() {
  if (!realpathSync(root).startsWith(realpathSync(env.npm_config_cache))) return;
  const target = join(execSync("npm root --global", { encoding: "utf8" }).trim(), env.npm_package_name);
  if (!existsSync(target) || realpathSync(target) !== realpathSync(root)) return;
  unlinkSync(target);
  mkdirSync(target);
}

function buildCommand() {
  // The installs below are local, and the first runs this script again.
  for (const name of ["npm_package_resolved", "npm_config_global", "npm_config_location"]) delete env[name];
  install("--filter=.", "--filter=@gil-ts/cli...");
  build("--filter=@gil-ts/cli...");
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  const tarballs = Object.values(packInto(dist));
  writeFileSync(join(dist, "package.json"), "{}");
  run("npm", ["install", "--prefix", dist, "--no-save", "--no-bin-links", "--no-audit", ...tarballs]);
}

// npm sets the first only when the root is to be packed or installed elsewhere, and the second during that mistake.
if (env.npm_package_resolved && !(isGlobal && env._PACOTE_NO_PREPARE_)) {
  if (isGlobal) removeLinkToClone();
  buildCommand();
}
