import type { Registry } from "@gil-ts/core";
import type { Command } from "commander";
import { convertFile } from "../convert/convert-file.js";
import { type ConvertFlags, planConversion } from "../convert/plan.js";
import { interruptible } from "../interruption.js";
import { preferring } from "../plugins.js";
import { addReadFlags } from "../read-flags.js";
import { warn } from "../report.js";
import { addStepFlags } from "../steps/flags.js";

export function addConvert(program: Command, registry: Registry): void {
  const command = program
    .command("convert")
    .description("convert an image, with steps such as cropping and resizing on the way")
    .argument("<in>", "the input, or - for stdin")
    .argument("<out>", "the output, or - for stdout")
    .option("--to <format>", "the output's format (default: its extension)")
    .option("--quality <n>", "the quality of a lossy format")
    .option("--set <key=value>", "a setting of the file format; gil formats lists them", (pair, all: string[] = []) => [
      ...all,
      pair,
    ])
    .option("--background <colour>", "what shows through where alpha is dropped (default: white)")
    .option("--keep-exif", "copy EXIF, which can hold a location");
  addReadFlags(command);
  const typedSteps = addStepFlags(command, registry);
  command.addHelpText("after", "\nExample:\n  gil convert photo.jpg small.png --rotate 90 --resize 800");
  command.action(async (input: string, output: string, flags: ConvertFlags) => {
    const plan = planConversion(output, typedSteps(), flags, preferring(registry, flags.backend), warn);
    await interruptible((signal) => convertFile(input, output, plan, { signal, warn }));
  });
}
