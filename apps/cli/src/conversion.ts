import { plugins } from "@gil-ts/all";
import { loadGil } from "./plugins.js";
import { inputOf, pipelineOptions, type ReadFlags } from "./read-flags.js";
import { checkUsage, warn } from "./report.js";
import { recipeStep, type TypedStep } from "./step-flags.js";
import type { Surroundings } from "./surroundings.js";
import { outputOf, type WriteFlags, writingFor } from "./write-flags.js";

/** A conversion as it was typed, so that it can be handed to another thread. */
export interface Request {
  readonly steps: readonly TypedStep[];
  readonly flags: ReadFlags & WriteFlags;
}

export type Conversion = Awaited<ReturnType<typeof conversionFor>>;

/** Checks a command line, and gives the ways to run it on a file. `named` is the output, if there is only one. */
export async function conversionFor(named: string, { steps: typed, flags }: Request, onWarning = warn) {
  const gil = await loadGil(flags, plugins);
  const secondImage = (path: string) => gil(path);
  const { steps } = checkUsage(() => gil().apply(typed.map((step) => recipeStep(step, gil.operations, secondImage))));
  const { tag, options, readSettings } = await writingFor(named, flags, gil, onWarning);
  const pipeline = (input: string, surroundings: Partial<Surroundings>) =>
    gil(inputOf(input), { ...readSettings, ...pipelineOptions(flags, surroundings) }).apply(steps);
  return {
    extension: tag.extensions.includes(options.fileFormat) ? options.fileFormat : tag.extensions[0],
    explain: (input: string) => pipeline(input, { warn }).explain(options.fileFormat, options),
    run: (input: string, output: string, surroundings: Partial<Surroundings>) =>
      pipeline(input, surroundings).write(outputOf(output), options),
  };
}
