// Checks that imports point one way, use only public entry points, and keep Node out of browser code.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { packages, root, sourceFiles } from "./workspace.js";

/** A package may import only from lower layers. */
function layerOf(folder) {
  if (folder === "packages/core") return 0;
  if (folder === "packages/codec") return 1;
  if (folder.startsWith("packages/")) return 2;
  return folder === "apps/conformance" ? 3 : 4;
}

/** Edges within a layer, which must be loaded on demand. */
const ON_DEMAND = new Set(["@gil-ts/tiff → @gil-ts/jpeg"]);
const IMPORT = /^\s*(?:import|export)\s+(type\s)?(?:[^;"]*?\sfrom\s+)?"([^"]+)"|\b(import)\("([^"]+)"\)/gm;
const NODE_ONLY = /\.node\.ts$|\/(pngjs|bmp-js)\//;

function problemOf(specifier, eager, file, { folder, manifest }, all) {
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier).startsWith(`${folder}/`) ? undefined : "is outside its package";
  }
  if (specifier.startsWith("#")) return manifest.imports?.[specifier] ? undefined : "is not in its package's imports";
  if (specifier.startsWith("node:"))
    return folder.startsWith("apps/") || NODE_ONLY.test(file) ? undefined : "is only in Node";
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  if (!manifest.dependencies?.[name] && !manifest.peerDependencies?.[name]) return "is not a dependency";
  const target = all.find((each) => each.manifest.name === name);
  if (!target) return undefined;
  if (!target.manifest.exports?.[`.${subpath}`]) return "is not a public entry point";
  if (layerOf(target.folder) < layerOf(folder)) return undefined;
  if (!ON_DEMAND.has(`${manifest.name} → ${name}`)) return "is not in a lower layer";
  return eager ? "must be loaded on demand" : undefined;
}

/** What is wrong with the imports of one source file. */
export function importProblems(file, text, all) {
  const owner = all.find(({ folder }) => file.startsWith(`${folder}/`));
  return [...text.matchAll(IMPORT)].flatMap(([, typeOnly, fixed, dynamic, loaded]) => {
    const problem = problemOf(fixed ?? loaded, !typeOnly && !dynamic, file, owner, all);
    return problem ? [`${file}: ${fixed ?? loaded} ${problem}`] : [];
  });
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const all = packages();
  const files = all.flatMap(({ folder }) => sourceFiles(folder));
  const problems = files.flatMap((file) => importProblems(file, readFileSync(join(root, file), "utf8"), all));
  if (all.find(({ folder }) => layerOf(folder) === 0).manifest.dependencies) problems.push("core has dependencies");
  console.log(problems.join("\n") || `The imports of ${files.length} files point the right way.`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}
