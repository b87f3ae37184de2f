import { existsSync, readFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRegistry, type FormatTag, type Registry } from "@gil-ts/core";
import { messageOf, UsageError } from "./report.js";

const loadJpeg = () => import("@gil-ts/jpeg").then((module) => module.jpeg);

/** Each built-in format, with the extensions under which it is worth trying alone. */
const BUILT_INS: readonly (readonly [usual: RegExp, load: () => Promise<FormatTag>])[] = [
  [/^bmp$/, () => import("@gil-ts/bmp").then((module) => module.bmp)],
  [/^jpe?g$/, loadJpeg],
  [/^png$/, () => import("@gil-ts/png").then((module) => module.png)],
  [/^p[abgnp]m$/, () => import("@gil-ts/pnm").then((module) => module.pnm)],
  // Many RAW files would pass for TIFF.
  [/^tiff?$/, async () => (await import("@gil-ts/raw")).rawWith(await loadJpeg())],
  [/^tga$/, () => import("@gil-ts/tga").then((module) => module.tga)],
  [/^tiff?$/, () => import("@gil-ts/tiff").then((module) => module.tiff)],
  [/^webp$/, () => import("@gil-ts/webp").then((module) => module.webp)],
];

/** The formats that a path's extension suggests. Loading the rest would take longer than reading a header does. */
export async function likelyFormats(path: string): Promise<FormatTag[]> {
  const extension = extname(path).slice(1).toLowerCase();
  return Promise.all(BUILT_INS.filter(([usual]) => usual.test(extension)).map(([, load]) => load()));
}

/** A file, a package's folder, or a package that is installed where the command is run. */
async function urlOf(module: string): Promise<string> {
  const path = resolve(module);
  const manifest = join(path, "package.json");
  if (existsSync(path) && !existsSync(manifest)) return pathToFileURL(path).href;
  const resolver = await import("import-meta-resolve");
  if (!existsSync(manifest)) return resolver.resolve(module, pathToFileURL(resolve("index.js")).href);
  const { name, exports, main = "index.js" } = JSON.parse(readFileSync(manifest, "utf8"));
  return exports ? resolver.resolve(name, pathToFileURL(manifest).href) : pathToFileURL(join(path, main)).href;
}

/** The format tags and Operations that plugin modules list in their default exports. */
export async function loadPlugins(modules: readonly string[] = []): Promise<Registry> {
  const load = async (module: string) => {
    try {
      const { default: listed } = await import(await urlOf(module));
      if (listed === undefined)
        throw new Error("It has no default export, which should list its format tags and Operations.");
      return createRegistry([listed].flat());
    } catch (error) {
      throw new UsageError(`Cannot load the plugin ${module}: ${messageOf(error)}`);
    }
  };
  return createRegistry(await Promise.all(modules.map(load)));
}

/** The libraries behind the second backends take long to load, so they wait until they are asked for. */
export async function withAllBackends(registry: Registry): Promise<Registry> {
  const others = await Promise.all([
    import("@gil-ts/bmp/bmp-js").then((module) => module.bmp),
    import("@gil-ts/jpeg/jpeg-js").then((module) => module.jpeg),
    import("@gil-ts/png/pngjs").then((module) => module.png),
    import("@gil-ts/tga/tga-js").then((module) => module.tga),
    import("@gil-ts/tiff/utif").then((module) => module.tiff),
  ]);
  return createRegistry([registry, ...others]);
}

/** The tags of one backend. */
export function tagsOfBackend({ tags }: Registry, backend: string) {
  const chosen = tags.filter((tag) => tag.backend === backend);
  if (chosen.length > 0) return chosen;
  throw new UsageError(
    `There is no backend "${backend}". There are: ${[...new Set(tags.map((tag) => tag.backend))].join(", ")}.`,
  );
}

/** Every file format, with plugins before the built-in ones, and `backend` first for the formats that have it. */
export async function loadRegistry({
  plugin,
  backend,
}: {
  plugin?: readonly string[];
  backend?: string;
}): Promise<Registry> {
  const registry = createRegistry(await Promise.all([loadPlugins(plugin), ...BUILT_INS.map(([, load]) => load())]));
  if (backend === undefined) return registry;
  return createRegistry([...tagsOfBackend(await withAllBackends(registry), backend), registry]);
}
