import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { EXIT, fail, printable } from "./report.js";
import { expandWildcards } from "./wildcards.js";

/** Only the command that is run gets loaded, so that a quick one starts quickly. */
const COMMANDS = new Map<
  string,
  () => Promise<{ add(program: Command, args: readonly string[]): void | Promise<void> }>
>([
  ["info", () => import("./commands/info.js")],
  ["convert", () => import("./commands/convert.js")],
  ["tile", () => import("./commands/tile.js")],
  ["stitch", () => import("./commands/stitch.js")],
  ["compare", () => import("./commands/compare.js")],
  ["histogram", () => import("./commands/histogram.js")],
  ["formats", () => import("./commands/formats.js")],
  ["conformance", () => import("./commands/conformance.js")],
]);

const EXAMPLES = `
Examples:
  gil info photo.jpg
  gil convert photo.jpg small.png --resize 800
  gil convert *.png --out-dir web --to jpg --quality 85
  gil tile huge.tif tiles --size 512
  gil compare before.png after.png --diff changes.png`;

async function createProgram(args: readonly string[]): Promise<Command> {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("gil")
    .description("Inspect and convert images, even those larger than memory.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .exitOverride()
    .hook("preAction", (_, command) => expandWildcards(command))
    .configureOutput({
      outputError: (text, write) => write(`gil: ${printable(text.trim().replace(/^error: /, ""))}\n`),
    });
  const named = COMMANDS.get(args[0]);
  for (const load of named ? [named] : COMMANDS.values()) await (await load()).add(program, args);
  return program;
}

/** Runs a command line, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await (await createProgram(args)).parseAsync(args, { from: "user" });
    return Number(process.exitCode ?? EXIT.done);
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    return fail(error);
  }
}
