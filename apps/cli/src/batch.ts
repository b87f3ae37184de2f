import { mkdir, realpath } from "node:fs/promises";
import { join, parse, resolve } from "node:path";
import { GilError } from "@gil-ts/core";
import type { Conversion, Request } from "./conversion.js";
import { EXIT, fail, messageOf } from "./report.js";
import type { Surroundings } from "./surroundings.js";

export interface Job {
  readonly input: string;
  readonly output: string;
}

export interface Outcome {
  readonly warnings: readonly string[];
  readonly error?: string;
}

/** Runs one job to its end, whatever happens. */
export async function runJob({ input, output }: Job, conversion: Conversion, signal: AbortSignal): Promise<Outcome> {
  const warnings: string[] = [];
  try {
    await conversion.run(input, output, { signal, warn: (message) => warnings.push(message) });
    return { warnings };
  } catch (error) {
    return { warnings, error: messageOf(error) };
  }
}

/** Many file systems take names that differ only in case, or in how accents are composed, for one. */
async function identityOf(path: string): Promise<string> {
  const { dir, base } = parse(resolve(path));
  const real = await realpath(path).catch(async () => join(await realpath(dir).catch(() => dir), base));
  return real.normalize("NFC").toLowerCase();
}

/** The jobs, and an error for each input whose output would replace another input or its output. */
async function jobsFor(inputs: readonly string[], folder: string, extension: string) {
  const sources = await Promise.all(inputs.map(identityOf));
  const owners = new Map<string, number>(sources.map((identity, index) => [identity, index] as const).reverse());
  const jobs: Job[] = [];
  const clashes: string[] = [];
  for (const [index, input] of inputs.entries()) {
    const output = join(folder, `${parse(input).name}.${extension}`);
    const identity = await identityOf(output);
    const owner = owners.get(identity) ?? index;
    owners.set(identity, owner);
    if (owner === index) jobs.push({ input, output });
    else
      clashes.push(
        `${input}: It was skipped, because ${output} belongs to ${inputs[owner]}. Convert it by itself, under another name.`,
      );
  }
  return { jobs, clashes };
}

/** Runs jobs on other threads. Aborts go by a channel, since ending a thread would leave its temporary file. */
async function threadPool(threads: number, request: Request, signal: AbortSignal) {
  const { Tinypool } = await import("tinypool");
  const channel = new BroadcastChannel("gil-abort");
  const pool = new Tinypool({
    filename: new URL("./batch-worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  signal.addEventListener("abort", () => channel.postMessage("abort"));
  return {
    run: (job: Job): Promise<Outcome> =>
      pool.run({ job, request }).catch((error) => ({ warnings: [], error: `${job.input}: ${messageOf(error)}` })),
    close: () => pool.destroy().finally(() => channel.close()),
  };
}

/** Converts many files into one folder. One bad file does not stop the rest. Gives the exit code. */
export async function convertBatch(
  inputs: readonly string[],
  folder: string,
  { request, conversion, threads }: { request: Request; conversion: Conversion; threads: number },
  { signal, warn, progress }: Surroundings,
): Promise<number> {
  const start = performance.now();
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw new GilError("IO", `${folder}: The folder cannot be made (${error.code}).`);
  });
  const { jobs, clashes } = await jobsFor(inputs, folder, conversion.extension);
  for (const clash of clashes) fail(clash);

  // This thread takes jobs too, so work starts while the others are still loading.
  const others = Math.min(threads, jobs.length) - 1;
  const pool = others > 0 ? await threadPool(others, request, signal) : undefined;
  const waiting = jobs.values();
  let [done, converted] = [0, 0];
  async function work(run: (job: Job) => Promise<Outcome>): Promise<void> {
    for (const job of waiting) {
      const { warnings, error } = await run(job);
      if (signal.aborted) return;
      for (const warning of warnings) warn(warning);
      if (error === undefined) converted++;
      else {
        // A bar that is complete goes away, and leaves the line to the error.
        progress({ rows: 1, totalRows: 1 });
        fail(error);
      }
      progress({ rows: ++done, totalRows: jobs.length });
    }
  }
  await Promise.all([
    work((job) => runJob(job, conversion, signal)),
    ...Array.from({ length: others }, () => pool && work(pool.run)),
  ]);
  await pool?.close();
  signal.throwIfAborted();

  const failed = inputs.length - converted;
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.error(
    `Converted ${converted} of ${inputs.length} files in ${seconds} s${failed > 0 ? `; ${failed} failed` : ""}.`,
  );
  return failed > 0 ? EXIT.failed : EXIT.done;
}
