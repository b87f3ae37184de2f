// A user's project in a temporary folder.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packages, root } from "../../../scripts/workspace.js";

export const LIBRARIES = packages().filter(({ folder }) => folder.startsWith("packages/"));

export const VITES = {
  7: join(root, "node_modules/vite/bin/vite.js"),
  8: join(root, "apps/browser/node_modules/vite8/bin/vite.js"),
};

// Vitest's NODE_ENV would make Vite build for development.
const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: "1" };

/**
 * Copies a program from this folder, and the libraries too, since Vite treats linked ones differently. As with pnpm,
 * their own dependencies cannot be reached from the project.
 */
export function createProject(program: string) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "gil-browser-")));
  const copy = (from: string, ...to: string[]) => cpSync(realpathSync(from), join(project, ...to), { recursive: true });
  copy(fileURLToPath(new URL(program, import.meta.url)));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const { folder, manifest } of LIBRARIES) {
    for (const file of ["package.json", "dist"]) copy(join(root, folder, file), "node_modules", manifest.name, file);
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (name.startsWith("@gil-ts/")) continue;
      copy(join(root, folder, "node_modules", name), "node_modules", manifest.name, "node_modules", name);
    }
  }
  return project;
}

export function runNode(project: string, ...args: string[]) {
  const options = { cwd: project, env, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

/** Runs `vite build`. It prints only warnings and errors. */
export function build(project: string, vite: string, ...flags: string[]) {
  const { status, stdout, stderr } = runNode(project, vite, "build", "--logLevel", "warn", ...flags);
  // Vite 8 also reports where its time went when the machine is busy.
  return { status, printed: (stdout + stderr).replace(/\[PLUGIN_TIMINGS\].*?Learn more at \S+\s*/gs, "") };
}

/** Runs `vite` on loopback, with no dependencies bundled from before. */
export async function startDevServer(project: string, vite: string) {
  const server = spawn(process.execPath, [vite, "--host", "127.0.0.1", "--port", "0", "--force"], {
    cwd: project,
    env,
  });
  const exited = once(server, "exit");
  let [stdout, stderr] = ["", ""];
  server.stderr.on("data", (text) => (stderr += text));
  const url = await new Promise<string>((resolve, reject) => {
    exited.then(() => reject(new Error(`Vite stopped: ${stderr}`)));
    server.stdout.on("data", (text) => {
      stdout += text;
      const [found] = /http:\S+\//.exec(stdout) ?? [];
      if (found) resolve(found);
    });
  });
  async function close() {
    server.kill();
    await exited;
  }
  return { url, warnings: () => stderr, close };
}
