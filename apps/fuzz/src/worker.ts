// Runs the cases of one target, and tells the parent of each before it starts, so that a hang or a crash can be traced.
import { writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { casesOf } from "./fuzzer.js";
import type { Job, Report } from "./supervise.js";
import { targets } from "./targets/index.js";

/** Far more than the dozen reads of a case need under the small limits. */
const SLOW_SECONDS = 3;

const job: Job = JSON.parse(process.argv[2]);
const [target] = targets.filter(({ name }) => name === job.target);
const caseAt = await casesOf(target, job.seed);

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
const report = (index: number, finding?: string) =>
  writeSync(3, `${JSON.stringify({ index, finding, cpuSeconds: cpuSeconds() } satisfies Report)}\n`);

const deadline = performance.now() + 1000 * job.seconds;
for (let index = job.first; index <= job.last && performance.now() < deadline; index++) {
  report(index);
  const start = cpuSeconds();
  try {
    await caseAt(index).run();
    if (cpuSeconds() - start > SLOW_SECONDS) report(index, `Slow: ${(cpuSeconds() - start).toFixed(1)} s.`);
  } catch (error) {
    report(index, (error instanceof Error && error.stack) || String(error));
  }
  // Lets a stray rejection end the process during the case that caused it.
  await setImmediate();
}
