/** Has `name` imported from one of our packages, and gives it back. */
export type Use = (origin: string, name: string) => string;

/** A piece of the program. A step's is an expression of `view`, or a method call that starts with its dot. */
export type Code = (use: Use) => string;

export interface ProgramParts {
  readonly read: Code;
  readonly steps: readonly Code[];
  readonly write?: Code;
  /** Declarations that go last, out of the way. */
  readonly appendix?: string;
}

/** One assignment for each algorithm, and one for each run of view transformations. */
function assignments(steps: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const step of steps) {
    const last = runs.at(-1);
    if (step.startsWith(".") && last?.[0].startsWith(".")) last.push(step);
    else runs.push([step]);
  }
  return runs.map((run) => {
    if (!run[0].startsWith(".")) return `view = ${run[0]};`;
    return `view = ${["view", ...run].join(run.length > 2 ? "\n  " : "")};`;
  });
}

function importOf(origin: string, names: string): string {
  const clause = names === "type View" ? "type { View }" : `{ ${names} }`;
  return `import ${clause} from "@gil-ts/${origin}";`;
}

/** A module for Node that does what the page does. */
export function programOf({ read, steps, write, appendix }: ProgramParts): string {
  const used = new Map<string, Set<string>>();
  const use: Use = (origin, name) => {
    used.set(origin, (used.get(origin) ?? new Set<string>()).add(name));
    return name;
  };
  if (steps.length > 0) use("core", "type View");
  const body = [
    `${steps.length > 0 ? "let view: View" : "const view"} = ${read(use)};`,
    ...assignments(steps.map((step) => step(use))),
    ...(write ? [`${write(use)};`] : []),
  ];
  const imports = [...used]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([origin, names]) => importOf(origin, [...names].sort().join(", ")));
  return `${[imports.join("\n"), body.join("\n"), appendix?.trim()].filter(Boolean).join("\n\n")}\n`;
}
