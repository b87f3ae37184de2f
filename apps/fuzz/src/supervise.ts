import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";

/** Generous, because the targets share the processors. */
const HANG_SECONDS = 60;

export interface Job {
  readonly target: string;
  readonly seed: number;
  readonly first: number;
  readonly last: number;
  readonly seconds: number;
}

export interface Report {
  readonly index: number;
  readonly cpuSeconds: number;
  readonly finding?: string;
}

/** Runs a job in a process of its own, and in a new one after each hang or crash. */
export async function supervise(job: Job, onFinding: (index: number, finding: string) => void) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  let [first, cpuSeconds] = [job.first, 0];
  while (first <= job.last && elapsed() < job.seconds) {
    const rest = JSON.stringify({ ...job, first, seconds: job.seconds - elapsed() });
    const worker = fileURLToPath(new URL("./worker.js", import.meta.url));
    const child = spawn(process.execPath, [worker, rest], { stdio: ["ignore", "inherit", "inherit", "pipe"] });
    const closed = once(child, "close");
    let latest: Report | undefined;
    let watchdog: NodeJS.Timeout | undefined;
    for await (const line of createInterface(child.stdio[3] as Readable)) {
      latest = JSON.parse(line) as Report;
      watchdog = watchdog?.refresh() ?? setTimeout(() => child.kill("SIGKILL"), 1000 * HANG_SECONDS);
      if (latest.finding) onFinding(latest.index, latest.finding);
    }
    const [code, signal] = await closed;
    clearTimeout(watchdog);
    if (!latest) throw new Error(`The ${job.target} target did not start.`);
    if (code !== 0) onFinding(latest.index, child.killed ? "A hang." : `A crash (${signal ?? code}).`);
    first = latest.index + 1;
    cpuSeconds += latest.cpuSeconds;
  }
  return { cases: first - job.first, wallSeconds: Math.round(elapsed()), cpuSeconds: Math.round(cpuSeconds) };
}
