import { fork } from "node:child_process";
import { once } from "node:events";
import { type GreedyFile, greedyFiles } from "./files.js";

const [MAX_MS, MAX_MB] = [1000, 200];
const PATIENCE_MS = 8000;

export interface Order extends Pick<GreedyFile, "bytes" | "repeated"> {
  readonly format: string;
  readonly seekable: boolean;
}

export interface Cost {
  readonly outcome: string;
  readonly wallMs: number;
  readonly cpuMs: number;
  /** Of the whole process, with Node's own. */
  readonly peakMB: number;
}

async function costOf(order: Order): Promise<Cost | undefined> {
  // From main.js, into which this file is bundled.
  const child = fork(new URL("./greedy/worker.js", import.meta.url), {
    serialization: "advanced",
    timeout: PATIENCE_MS,
  });
  let cost: Cost | undefined;
  child.on("message", (message: Cost) => {
    cost = message;
  });
  child.send(order);
  await once(child, "close");
  return cost;
}

/** Reads each greedy file in a new process, prints the cost, and says whether all were in bounds. */
export async function measureGreed(formats: readonly string[]): Promise<boolean> {
  let passed = true;
  for (const { tag, name, bytes, repeated } of await greedyFiles()) {
    if (!formats.includes(tag.name)) continue;
    for (const seekable of [true, false]) {
      const cost = await costOf({ format: tag.name, bytes, repeated, seekable });
      // CPU time, which other work on the machine does not stretch.
      const within = cost !== undefined && cost.cpuMs <= MAX_MS && cost.peakMB <= MAX_MB;
      const figures = cost && `${cost.outcome}, ${cost.wallMs} ms, ${cost.cpuMs} ms of CPU, ${cost.peakMB} MB`;
      console.log(
        `${within ? "ok  " : "OVER"} ${tag.name}, ${name}${seekable ? "" : ", unseekable"}: ${figures ?? "no answer"}`,
      );
      passed &&= within;
    }
  }
  return passed;
}
