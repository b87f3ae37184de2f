import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface FirstCall {
  readonly milliseconds: number;
  /** How far resident memory rose above what the process held with its input ready. */
  readonly megabytes: number;
}

/** A contender's first call in a process of its own, where nothing is compiled and no memory is left to reuse. */
export function firstCall(caseName: string, contender: string, path: string | undefined): FirstCall {
  const script = fileURLToPath(new URL("first-call-worker.js", import.meta.url));
  const args = ["--expose-gc", script, caseName, contender, ...(path ? [path] : [])];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}
