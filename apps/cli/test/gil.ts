import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../../../test/folders.js";

export const BIN = fileURLToPath(new URL("../bin/gil.js", import.meta.url));

/** An empty folder, and the built command to run in it. */
export function workplace() {
  const folder = temporaryFolder();
  function gil(args, { input = undefined, nodeFlags = [] } = {}) {
    const words = typeof args === "string" ? args.split(" ") : args;
    const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, BIN, ...words], {
      cwd: folder,
      input,
      maxBuffer: 2 ** 28,
    });
    return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  }
  return { folder, gil, path: (name) => join(folder, name) };
}
