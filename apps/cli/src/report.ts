import { GilError } from "@gil-ts/core";

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** The command line is wrong, whatever the files hold. */
export class UsageError extends Error {}

/** Text from a file or a name, without what could steer a terminal or reorder a line. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, "");
}

/** JSON.stringify leaves some control characters as they are. */
export function printJson(value: unknown): void {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  console.log(JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped));
}

export const kebabCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The library's advice names its options, and here they are flags. */
function inFlags(message: string): string {
  return message
    .replace(/raise limits\.(\w+)/, (_, name) => `raise --${kebabCase(name)}`)
    .replace(/The step ([a-z\d-]+)(?: failed(?=:))?/, "--$1")
    .replace(/--resize to (\d+x\d+), with the fit "fill",/, "--resize $1 --fit fill")
    .replace("allowLoss: false", "--no-loss")
    .replace("keepMetadata", "--keep-metadata")
    .replace("The page option", "--page")
    .replace("name a background", "give --background")
    .replace("Set partial to", "Use --partial to")
    .replace("(see orient: false)", "(see --no-orient)")
    .replace("Apply upright() first", "Leave out --no-orient");
}

export function warn(message: string): void {
  console.error(`gil: warning: ${printable(inFlags(message))}`);
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Prints an error as one line, and gives the exit code. */
export function fail(error: unknown): number {
  // A reader that has seen enough, such as head, closes the pipe. That is no failure.
  if (error instanceof GilError && (error.cause as NodeJS.ErrnoException | undefined)?.code === "EPIPE")
    return EXIT.done;
  console.error(`gil: ${printable(inFlags(messageOf(error)))}`);
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
}

/** Runs a check of the command line, for which the library's complaints are wrong usage. */
export function checkUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof GilError ? new UsageError(error.message) : error;
  }
}

/** Lines of cells, with each column as wide as its longest. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const width = (column: number) => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
