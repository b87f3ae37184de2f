/// <reference types="node" />
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { type Job, notStarted, type Outcome } from "./job.js";

/** libwebp cannot pause, so images with more pixels than this are worth the start of a thread. */
const MOST_WITHOUT_THREAD = { decode: 512 * 512, encode: 128 * 128 };

const compiled = new Map<string, WebAssembly.Module>();

/** libwebp's loader only knows how to fetch, which Node cannot do for files. */
async function compile({ settings }: Job): Promise<WebAssembly.Module> {
  const name = `@jsquash/webp/codec/${settings ? "enc/webp_enc_simd" : "dec/webp_dec"}.wasm`;
  const module =
    compiled.get(name) ?? (await WebAssembly.compile(await readFile(createRequire(import.meta.url).resolve(name))));
  compiled.set(name, module);
  return module;
}

async function performInThread(job: Job, module: WebAssembly.Module, signal?: AbortSignal): Promise<Outcome> {
  const { Worker } = await import("node:worker_threads");
  signal?.throwIfAborted();
  const worker = new Worker(new URL("./worker.node.js", import.meta.url), {
    workerData: { job, module },
    // Jobs are made from memory that we allocated, which is never shared.
    transferList: [job.bytes.buffer as ArrayBuffer],
    // Some of a program's flags, such as --input-type, would stop the thread from starting.
    execArgv: [],
  });
  const stop = () => void worker.terminate();
  signal?.addEventListener("abort", stop);
  return new Promise<Outcome>((resolve, reject) => {
    worker.once("message", resolve).once("error", reject);
    worker.once("exit", () => reject(new Error("Its thread stopped.")));
  }).finally(() => signal?.removeEventListener("abort", stop));
}

async function run(job: Job, signal?: AbortSignal): Promise<Outcome> {
  try {
    const module = await compile(job);
    const small = job.width * job.height <= MOST_WITHOUT_THREAD[job.settings ? "encode" : "decode"];
    if (!small) return await performInThread(job, module, signal);
    const { performWith } = await import("./perform.node.js");
    return await performWith(module, job);
  } catch (error) {
    signal?.throwIfAborted();
    throw notStarted(error);
  }
}

export { run as decode, run as encode };
