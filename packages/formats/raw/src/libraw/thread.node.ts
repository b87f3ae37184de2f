import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Job, Reply, Thread } from "./tasks.js";

/** Workers share it, and with it the code that earlier ones had optimised. */
let module: WebAssembly.Module | undefined;

export async function startThread(job: Job): Promise<Thread> {
  module ??= await WebAssembly.compile(
    await readFile(createRequire(import.meta.url).resolve("libraw-wasm/dist/libraw.wasm")),
  );
  const worker = new Worker(new URL("./worker.node.js", import.meta.url), {
    workerData: { job, module },
    transferList: [job.file.buffer],
    // Some of a program's flags, such as --input-type, would keep the worker from starting.
    execArgv: [],
  });
  const reply = new Promise<Reply>((resolve, reject) => {
    worker.on("message", resolve).on("error", reject).on("exit", reject);
  });
  return { reply, stop: () => worker.terminate() };
}
