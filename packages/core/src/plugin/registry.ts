import { invalidArgument, show } from "../error.js";
import type { FormatTag } from "./format-tag.js";
import type { Measurement } from "./measurement.js";
import type { Operation } from "./operation.js";

export interface TagFilter {
  readonly backend?: string;
  /** Only tags that can do this. */
  readonly can?: "read" | "write";
}

/** A fixed set of format tags and Operations. Where several fit, the one listed first wins. */
export interface Registry {
  readonly tags: readonly FormatTag[];
  readonly operations: readonly Operation[];
  readonly measurements?: readonly Measurement[];
  byName(name: string, filter?: TagFilter): FormatTag | undefined;
  /** Takes an extension, with or without its dot, or a whole path. */
  byExtension(extension: string, filter?: TagFilter): FormatTag | undefined;
  byMimeType(mimeType: string, filter?: TagFilter): FormatTag | undefined;
  byContent(firstBytes: Uint8Array, filter?: TagFilter): FormatTag | undefined;
  operation(name: string): Operation | undefined;
}

const DETECT_RANK = { first: 0, normal: 1, last: 2 };

export function createRegistry(plugins: readonly (FormatTag | Operation | Measurement | Registry)[]): Registry {
  const tags: FormatTag[] = [];
  const operations: Operation[] = [];
  const measurements: Measurement[] = [];
  if (!Array.isArray(plugins))
    throw invalidArgument(`Expected a list of format tags and Operations, not ${show(plugins)}.`);
  for (const plugin of plugins) {
    if (typeof plugin?.detect === "function") tags.push(plugin);
    else if (typeof plugin?.apply === "function" && typeof plugin === "object") operations.push(plugin);
    else if (typeof plugin?.measure === "function") measurements.push(plugin);
    else if (typeof plugin?.byContent === "function") {
      tags.push(...plugin.tags);
      operations.push(...plugin.operations);
      measurements.push(...(plugin.measurements ?? []));
    } else throw invalidArgument(`Expected a format tag such as png, an Operation or a Registry, not ${show(plugin)}.`);
  }

  const rank = ({ detectOrder }: FormatTag) => DETECT_RANK[detectOrder ?? "normal"];
  const find = (among: FormatTag[], { backend, can }: TagFilter = {}, test: (tag: FormatTag) => boolean) =>
    among.find((tag) => (!backend || tag.backend === backend) && (!can || tag[can]) && test(tag));

  return Object.freeze<Registry>({
    tags: Object.freeze([...tags]),
    operations: Object.freeze(operations),
    measurements: Object.freeze(measurements),
    byName: (name, filter) => find(tags, filter, (tag) => tag.name.toLowerCase() === name.toLowerCase()),
    byExtension: (path, filter) => {
      const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
      return find(tags, filter, (tag) => tag.extensions.includes(extension));
    },
    byMimeType: (mimeType, filter) => {
      const essence = mimeType.split(";")[0].trim().toLowerCase();
      return find(tags, filter, (tag) => tag.mimeType?.toLowerCase() === essence);
    },
    byContent: (firstBytes, filter) =>
      find(
        tags.toSorted((a, b) => rank(a) - rank(b)),
        filter,
        (tag) => tag.detect(firstBytes),
      ),
    operation: (name) => operations.find((operation) => operation.name === name),
  });
}
