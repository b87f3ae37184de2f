import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { addConvert } from "./commands/convert.js";
import { addFormats } from "./commands/formats.js";
import { addInfo } from "./commands/info.js";
import { builtIns } from "./plugins.js";
import { EXIT, fail, printable } from "./report.js";

function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("gil")
    .description("Inspect and convert images.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(`gil: ${printable(text.trim().replace(/^error: /, ""))}\n`),
    });
  const registry = builtIns();
  for (const add of [addInfo, addConvert, addFormats]) add(program, registry);
  return program;
}

/** Runs a command line, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return Number(process.exitCode ?? EXIT.done);
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    return fail(error);
  }
}
