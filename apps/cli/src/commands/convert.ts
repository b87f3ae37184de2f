import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import type { Command } from "commander";
import { convertBatch } from "../batch.js";
import { convertFile } from "../convert/convert-file.js";
import { planConversion } from "../convert/plan.js";
import { addWriteFlags, type WriteFlags } from "../picture/output.js";
import { loadPlugins } from "../plugins.js";
import { addReadFlags, type ReadFlags, wholeNumber } from "../read-flags.js";
import { UsageError, warn } from "../report.js";
import { withSteps } from "../steps/all.js";
import { addStepFlags } from "../steps/flags.js";
import { inTerminal } from "../surroundings.js";

interface Flags extends ReadFlags, WriteFlags {
  readonly outDir?: string;
  readonly jobs?: number;
}

const EXAMPLES = `
Examples:
  gil convert photo.jpg small.png --rotate 90 --resize 800
  gil convert scan.tif page.tif --page 2 --pixel gray1 --set compression=g4
  gil convert *.png --out-dir web --to jpg --resize 1200x1200 --jobs 4
  curl -s $URL | gil convert - - --to ppm --blur 2`;

/** The flags of a plugin's steps must exist before the command line is parsed in earnest. */
function pluginsIn(args: readonly string[]): string[] {
  const { values } = parseArgs({
    args: [...args],
    options: { plugin: { type: "string", multiple: true } },
    strict: false,
  });
  return [values.plugin].flat().filter((name) => typeof name === "string");
}

function checkFiles(files: readonly string[], { outDir, to }: Flags): void {
  if (outDir === undefined) {
    if (files.length !== 2)
      throw new UsageError("Give an input and an output, or several inputs with --out-dir and --to.");
  } else if (to === undefined) throw new UsageError("--out-dir needs --to, to name the format.");
  else if (files.includes("-")) throw new UsageError("stdin has no name to give a file in --out-dir.");
}

export async function add(program: Command, args: readonly string[]): Promise<void> {
  const command = program
    .command("convert")
    .usage("<in> <out> [steps…]\n       gil convert <in…> --out-dir <dir> --to <format> [steps…]")
    .description("convert images, with steps such as cropping and resizing on the way")
    .argument("<file...>", "- is stdin or stdout")
    .option("--out-dir <dir>", "convert every file into this folder")
    .option("--jobs <n>", "files to convert at once (default: one for each processor)", wholeNumber(1))
    .addHelpText("after", EXAMPLES);
  addReadFlags(addWriteFlags(command));
  const typedSteps = addStepFlags(command, withSteps(await loadPlugins(pluginsIn(args))));

  command.action(async (files: string[], flags: Flags) => {
    checkFiles(files, flags);
    const { outDir, jobs: threads = availableParallelism() } = flags;
    const request = { steps: typedSteps(), flags };
    const plan = await planConversion(outDir === undefined ? files[1] : "", request, warn);
    await inTerminal(async (surroundings) => {
      if (outDir === undefined) await convertFile(files[0], files[1], plan, surroundings);
      else process.exitCode = await convertBatch(files, outDir, { request, plan, threads }, surroundings);
    });
  });
}
