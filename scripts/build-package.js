// Builds the package in the current folder: its WebAssembly kernels, then its TypeScript.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { embedWasm } from "./embed-wasm.js";
import { root } from "./workspace.js";

// Only outputs whose source is gone are removed, so that tests of other packages can run during a build.
function prune(folder, sourceOf) {
  if (!existsSync(folder)) return;
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!existsSync(sourceOf(file))) rmSync(join(folder, file), { recursive: true, force: true });
  }
}
prune("src/generated", (file) => join("assembly", file));
prune("dist", (file) => join("src", file.replace(/\.(d\.ts|js)$/, ".ts")));

// Each file directly in assembly/ is a module. What they import lives in subfolders.
const modules = existsSync("assembly") ? readdirSync("assembly").filter((file) => file.endsWith(".ts")) : [];
for (const file of modules) await embedWasm(join("assembly", file), join("src/generated", file));

const tsc = join(root, "node_modules/typescript/bin/tsc");
process.exit(spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1);
