import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const PARENTS = ["packages", "packages/formats", "packages/algorithms", "apps"];

/** Every package of the workspace, as its folder (from the root) and its parsed package.json. */
export function packages() {
  return PARENTS.flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")) }));
}

/** The packages that users install. */
export const published = () => packages().filter(({ manifest }) => !manifest.private);

/** The files of a package that its build reads, as paths from the root. */
export function sourceFiles(folder) {
  return ["src", "assembly"]
    .filter((part) => existsSync(join(root, folder, part)))
    .flatMap((part) =>
      readdirSync(join(root, folder, part), { recursive: true }).map(
        (file) => `${folder}/${part}/${file.replaceAll("\\", "/")}`,
      ),
    )
    .filter((file) => file.endsWith(".ts") && !/\.test(-d)?\.ts$|\/generated\//.test(file));
}
