// The shells of Windows leave wildcards to the program. No file there can have * or ? in its name, so none is mistaken
// for a pattern. Elsewhere a pattern that reaches us was quoted, and is meant as it stands.
import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import type { Command } from "commander";
import { UsageError } from "./report.js";

const WILDCARD = /[*?]/;
/** The names of the single arguments that are files to read. An output is never expanded. */
const INPUTS = ["in", "a", "b"];

function entriesMatching(folder: string, pattern: string): string[] {
  const source = pattern.replace(/[$()+.[\\\]^{|}]/g, "\\$&").replaceAll("?", ".");
  const expression = new RegExp(`^${source.replace(/\*+/g, ".*")}$`, "iu");
  try {
    const names = readdirSync(folder || ".").sort();
    return names.filter((name) => expression.test(name) && (pattern.startsWith(".") || !name.startsWith(".")));
  } catch {
    // What is not a folder that can be listed holds no matches.
    return [];
  }
}

/** The paths that match, in order. As in a POSIX shell, a pattern that matches nothing stands for itself. */
function expand(pattern: string): string[] {
  // The root of a long path, such as \\?\C:\, has a question mark that is no wildcard.
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest)) return [pattern];
  let paths = [root];
  for (const part of rest.split(/[\\/]/)) {
    paths = paths.flatMap((folder) =>
      (WILDCARD.test(part) ? entriesMatching(folder, part) : [part]).map((name) => join(folder, name)),
    );
  }
  paths = paths.filter((path) => existsSync(path));
  return paths.length > 0 ? paths : [pattern];
}

function expandToOne(pattern: string): string {
  const paths = expand(pattern);
  if (paths.length > 1) throw new UsageError(`${pattern} matches ${paths.length} files, where only one can be read.`);
  return paths[0];
}

/** On Windows, expands `*` and `?` in the input files of a command that has been parsed. */
export function expandWildcards(command: Command): void {
  if (process.platform !== "win32") return;
  // Without --out-dir, convert's second file is its output, which a second match must not become.
  const endsInOutput = command.name() === "convert" && command.opts().outDir === undefined;
  command.processedArgs = command.registeredArguments.map((argument, index) => {
    const given = command.processedArgs[index];
    if (!argument.variadic) return INPUTS.includes(argument.name()) ? expandToOne(given) : given;
    return endsInOutput ? [expandToOne(given[0]), ...given.slice(1)] : given.flatMap(expand);
  });
}
