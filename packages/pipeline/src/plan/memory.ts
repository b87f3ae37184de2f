import type { Stage } from "./plan.js";

/** Each stage has a megabyte or so of bands, which `maxMemory` does not count until there are this many stages. */
const FREE_STAGES = 16;
const STAGE_BYTES = 2 * 2 ** 20;

/** A turn puts its rows straight into an image that is being filled, and then holds none of its own. */
const fillsNext = (stage: Stage, nextHolds: number) => stage.kind === "view" && nextHolds > 0;

/**
 * The most bytes that stages need at a time, and the stage that needs most. `collected` is the size of the result, if
 * that is kept in memory. Stages on the two sides of a held image never run together.
 */
export function peakMemory(stages: readonly Stage[], collected = 0): { bytes: number; stage: Stage | undefined } {
  let [peak, running, largest] = [0, 0, collected];
  let culprit: Stage | undefined;
  for (const [index, stage] of stages.entries()) {
    const holds = fillsNext(stage, stages[index + 1]?.holds ?? collected) ? 0 : stage.holds;
    if (holds > 0) [peak, running] = [Math.max(peak, running + holds), holds];
    running += stage.memory + (index < FREE_STAGES ? 0 : STAGE_BYTES);
    if (holds + stage.memory > largest) [largest, culprit] = [holds + stage.memory, stage];
  }
  return { bytes: Math.max(peak, running + collected), stage: culprit };
}
