import { createRegistry, GilError, type Measurement, type Operation } from "@gil-ts/core";
import type { Format, LazyFormat } from "./formats.js";
import { cropOperation, flipOperation, flopOperation } from "./steps/geometry.js";
import { pixelOperation } from "./steps/pixel.js";
import { type PixelFormatNames, pixelFormatNames } from "./steps/pixel-format-names.js";
import type { Plugin } from "./types/pipeline.js";

/** What `createGil` was given, sorted by kind, with the Operations that every pipeline has. */
export interface Plugins {
  readonly formats: readonly Format[];
  readonly operations: ReadonlyMap<string, Operation>;
  readonly measurements: ReadonlyMap<string, Measurement>;
  readonly pixelFormatNamed: PixelFormatNames;
}

const isLazy = (plugin: Plugin): plugin is LazyFormat => typeof (plugin as Partial<LazyFormat>)?.load === "function";

/** Where several have one name, the first wins, as in a Registry. */
function byName<T extends { readonly name: string }>(list: readonly T[]): Map<string, T> {
  return new Map(list.map(({ name }) => [name, list.find((each) => each.name === name) as T]));
}

export function sortPlugins(plugins: readonly Plugin[]): Plugins {
  if (!Array.isArray(plugins))
    throw new GilError("INVALID_ARGUMENT", "createGil takes a list of format tags and Operations.");
  const { tags, operations, measurements = [] } = createRegistry(plugins.filter((plugin) => !isLazy(plugin)));
  const pixelFormatNamed = pixelFormatNames(tags);
  const own = [cropOperation, flipOperation, flopOperation, pixelOperation(pixelFormatNamed)];
  return {
    formats: plugins.flatMap<Format>((plugin) => (isLazy(plugin) ? [plugin] : createRegistry([plugin]).tags)),
    operations: new Map([...byName<Operation>(own), ...byName(operations)]),
    measurements: byName(measurements),
    pixelFormatNamed,
  };
}
