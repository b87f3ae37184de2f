import { setTimeout } from "node:timers/promises";

/** One way to do a job. What `run` returns is what gets compared. */
export interface Contender {
  readonly name: string;
  run(): Uint8Array | Promise<Uint8Array>;
}

export interface Job {
  readonly ours: Contender["run"];
  /** The first is the one that the target is set against. */
  readonly peers: readonly Contender[];
  /** The largest mean difference, in steps, between our output and a peer's. Default 0. */
  readonly tolerance?: number;
  /** Turns an output into pixels that can be compared. */
  decode?(output: Uint8Array): Promise<Uint8Array>;
}

export interface Case {
  readonly name: string;
  /** The most that our time may be, as a multiple of the first peer's. */
  readonly target?: number;
  prepare(): Job | Promise<Job>;
}

export interface Timing {
  readonly name: string;
  readonly milliseconds: number;
  readonly bytes: number;
}

const ROUNDS = 15;
/** A slow contender sits out further rounds after this long. */
const BUDGET_MS = 3000;

export const contendersOf = ({ ours, peers }: Job): Contender[] => [{ name: "gil-ts", run: ours }, ...peers];

/** Buffers are freed on another thread, and in later turns. Without the wait, the next contender would pay for that. */
export async function collectGarbage(milliseconds = 50): Promise<void> {
  globalThis.gc?.();
  await setTimeout(milliseconds);
}

function meanDifference(a: Uint8Array, b: Uint8Array): number {
  if (a.length !== b.length) return Infinity;
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += Math.abs(a[at] - b[at]);
  return sum / a.length;
}

/** Checks that the outputs agree, then takes each contender's median. They take turns, so that noise hits them alike. */
export async function measure(job: Job): Promise<Timing[]> {
  const { tolerance = 0, decode = async (output: Uint8Array) => output } = job;
  const contenders = contendersOf(job).map((each) => ({
    ...each,
    bytes: 0,
    times: [] as number[],
  }));
  let expected: Uint8Array | undefined;
  for (const contender of contenders) {
    const output = await contender.run();
    contender.bytes = output.length;
    const pixels = await decode(output);
    expected ??= new Uint8Array(pixels);
    const difference = meanDifference(expected, pixels);
    if (difference > tolerance)
      throw new Error(`${contender.name}'s output differs from ours by ${difference.toFixed(2)} on average.`);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, times } of contenders) {
      if (times.reduce((sum, time) => sum + time, 0) > BUDGET_MS) continue;
      await collectGarbage();
      const start = performance.now();
      await run();
      times.push(performance.now() - start);
    }
  }
  return contenders.map(({ name, bytes, times }) => ({
    name,
    bytes,
    milliseconds: times.toSorted((a, b) => a - b)[times.length >> 1],
  }));
}
