// Runs one contender once in this new process, and prints its time and how far the process grew meanwhile.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { FirstCall } from "./first-call.js";

/** The system's own high-water mark would count the making of the input, so a second thread watches instead. */
function watch(peakKilobytes: Int32Array): never {
  parentPort?.postMessage("watching");
  for (;;) {
    peakKilobytes[0] = Math.max(peakKilobytes[0], process.memoryUsage.rss() / 1024);
    Atomics.wait(peakKilobytes, 1, 0, 1);
  }
}

async function runOnce(caseName: string, contender: string, path?: string): Promise<FirstCall> {
  const [{ casesFor }, { collectGarbage, contendersOf }, { loadPhoto }] = await Promise.all([
    import("./cases/index.js"),
    import("./measure.js"),
    import("./photo.js"),
  ]);
  const job = await casesFor(await loadPhoto(path), path)
    .find(({ name }) => name === caseName)
    ?.prepare();
  const run = job && contendersOf(job).find(({ name }) => name === contender)?.run;
  if (!run) throw new Error(`"${caseName}" has no contender ${contender}.`);

  const peakKilobytes = new Int32Array(new SharedArrayBuffer(8));
  await once(new Worker(new URL(import.meta.url), { workerData: peakKilobytes, execArgv: [] }), "message");
  await collectGarbage(200);
  peakKilobytes[0] = 0;
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  await run();
  const milliseconds = performance.now() - start;
  const peak = Math.max(1024 * peakKilobytes[0], process.memoryUsage.rss());
  return { milliseconds, megabytes: Math.max(0, peak - before) / 1e6 };
}

if (!isMainThread) watch(workerData);
const [caseName, contender, path] = process.argv.slice(2);
console.log(JSON.stringify(await runOnce(caseName, contender, path)));
process.exit();
