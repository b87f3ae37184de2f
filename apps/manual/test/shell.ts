// Carries out the manual's command lines, as a reader would in a clone.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { packages, published } from "../../../scripts/workspace.js";
import { temporaryFolder } from "../../../test/folders.js";
import vitest from "../../../vitest.config.js";
import { ROOT } from "./pages.js";
import { linkPackages, provideInputs } from "./project.js";

const root = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const ours = published().map(({ manifest }) => manifest.name);
const peers = packages().flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {}));

/** The plugins that the manual names without showing them. */
const PLUGINS = {
  "my-plugin.js": `export { default } from "${pathToFileURL(join(ROOT, "examples/qoi/src/index.js"))}";`,
  "stained.js": `import { pnm } from "@gil-ts/pnm";
    async function open(...args) {
      const reader = await pnm.read.open(...args);
      return { info: reader.info, readRows: (into) => reader.readRows(into).then(() => into.bytes.fill(7, 0, 1)) };
    }
    export default [{ ...pnm, backend: "stained", read: { ...pnm.read, open } }];`,
};

/** A stand-in for a clone, in which `npm start` does all but install and build. */
function makeClone(clone) {
  cpSync(join(ROOT, "scripts"), join(clone, "scripts"), { recursive: true });
  writeFileSync(join(clone, "scripts/set-up.js"), "export function setUp() {}");
  writeFileSync(
    join(clone, "package.json"),
    JSON.stringify({ type: "module", scripts: { start: root.scripts.start } }),
  );
  for (const name of ["apps", "examples"]) symlinkSync(join(ROOT, name), join(clone, name), "junction");
  for (const [name, code] of Object.entries(PLUGINS)) writeFileSync(join(clone, name), code);
}

function checkInstallable(word) {
  if (word.startsWith("git+")) return expect(root.bin).toHaveProperty("gil");
  if (!word.endsWith(".tgz")) return expect([...ours, ...peers]).toContain(word);
  expect(word).toMatch(/(^|\/)tarballs\/[^/]+$/);
  expect(root.scripts).toHaveProperty("pack");
  const names = basename(word, ".tgz").match(/[\w-]+/g) ?? [];
  for (const name of names) expect(ours).toContain(`@gil-ts/${name}`);
}

function checkTests(words) {
  const [project, ...paths] = words.split(" ");
  expect(vitest.test.projects.map(({ test }) => test.name)).toContain(project);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
}

/** Lines that need the network, take minutes or never end. For each, what it names must exist. */
const NOT_RUN = [
  [
    /^npm (test|run [\w:-]+)(?: -- .*)?$/,
    (script) => expect(root.scripts).toHaveProperty([script.replace("run ", "")]),
  ],
  [/^npm install (?:(?:-g|-D|--global|--save-dev) )?(.+)$/, (words) => words.split(" ").forEach(checkInstallable)],
  [/^npx vitest run --project (.+)$/, checkTests],
];
const RUN = /^(gil( |$)|npm start( |$)|npm init -y$|npm pkg set |node --test$|mkdir |cp )/;

const DONE = { status: 0, stdout: "", stderr: "" };

/** Gives a function that carries out one line, and gives its exit code and output. A `cd` lasts for the next lines. */
export function openShell() {
  const home = temporaryFolder();
  const bin = join(home, "bin");
  let cwd = join(home, "gil-ts");
  linkPackages(home);
  makeClone(cwd);
  mkdirSync(bin);
  const shim = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, "apps/cli/bin/gil.js")}" "$@"\n`;
  writeFileSync(join(bin, "gil"), shim, { mode: 0o755 });
  // npm passes its settings on to the tests, among them the folder of the real clone.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: bin + delimiter + process.env.PATH,
    npm_config_update_notifier: "false",
  };

  async function carryOut(command) {
    for (const [pattern, check] of NOT_RUN) {
      const [, named] = pattern.exec(command) ?? [];
      if (named === undefined) continue;
      check(named);
      return DONE;
    }
    if (command.startsWith("cd ")) {
      cwd = resolve(cwd, command.slice(3));
      return { ...DONE, status: existsSync(cwd) ? 0 : 1 };
    }
    if (!command.split(" | ").every((part) => RUN.test(part)) || /[;`$]/.test(command))
      throw new Error(`No test knows how to check: ${command}`);
    await provideInputs(command, cwd);
    const { status, stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, env, encoding: "utf8" });
    return { status, stdout, stderr };
  }

  async function enter(line) {
    let result = DONE;
    for (const command of line
      .replace(/\s+#.*/, "")
      .trim()
      .split(" && ")) {
      // npx would look in the registry for a command that is not installed.
      result = await carryOut(command.replace(/^npx gil\b/, "gil"));
      if (result.status !== 0) break;
    }
    return result;
  }
  return { enter, path: (name) => join(cwd, name) };
}
