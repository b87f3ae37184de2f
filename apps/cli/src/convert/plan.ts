import type { Reading } from "../picture/input.js";
import { planWriting, type WriteFlags, type Writing } from "../picture/output.js";
import { loadRegistry } from "../plugins.js";
import type { ReadFlags } from "../read-flags.js";
import { withSteps } from "../steps/all.js";
import { resolveStep, type Step, type TypedStep } from "../steps/flags.js";
import { leastSize } from "./reduction.js";

/** A conversion as it was typed, so that it can be handed to another thread. */
export interface Request {
  readonly steps: readonly TypedStep[];
  readonly flags: ReadFlags & WriteFlags;
}

/** A conversion whose command line has been checked. */
export interface Plan {
  readonly reading: Reading;
  readonly steps: readonly Step[];
  readonly writing: Writing;
}

export async function planConversion(output: string, request: Request, warn: (message: string) => void): Promise<Plan> {
  const { flags } = request;
  const registry = withSteps(await loadRegistry(flags));
  const steps = request.steps.map((step) => resolveStep(step, registry));
  const writing = planWriting(output, flags, registry, warn);
  return {
    reading: { registry, flags, readSettings: writing.readSettings, atLeast: leastSize(steps) },
    steps,
    writing,
  };
}
