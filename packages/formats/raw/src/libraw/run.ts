import { corrupt, truncated, unsupported } from "@gil-ts/codec";
import { GilError, type ReadContext } from "@gil-ts/core";
import { startThread } from "#thread";
import type { Failure, Job, Reply, ResultOf, Task, Thread } from "./tasks.js";

function errorOf(failure: Failure, cause: unknown): GilError {
  switch (failure) {
    case "unavailable": {
      const advice =
        "It needs a worker, its libraw.wasm file, WebAssembly with SIMD and shared memory, and eval " +
        "(worker-src 'self' and 'unsafe-eval' in a Content Security Policy).";
      return new GilError("UNSUPPORTED", `LibRaw could not be started. ${advice}`, { cause });
    }
    case "unsupported":
      return unsupported("LibRaw does not know this camera or compression, or the file is incomplete.");
    case "memory":
      return new GilError("LIMIT", "LibRaw ran out of memory. It may use limits.maxMemory, up to 2 GiB.");
    case "truncated":
      return truncated();
    case "corrupt":
      return corrupt("The RAW data is damaged.");
  }
}

async function replyTo(job: Job, signal: AbortSignal | undefined): Promise<Reply> {
  let thread: Thread | undefined;
  let abort = () => {};
  try {
    thread = await startThread(job);
    const { reply } = thread;
    return await new Promise((resolve, reject) => {
      abort = () => resolve({});
      signal?.addEventListener("abort", abort);
      reply.then(resolve, reject);
      if (signal?.aborted) abort();
    });
  } catch (cause) {
    return { failure: "unavailable", cause };
  } finally {
    signal?.removeEventListener("abort", abort);
    await thread?.stop();
  }
}

/**
 * Runs a job in a worker of its own. LibRaw works for seconds without a break, never gives memory back, and is left
 * in an unknown state by a failure: ending the worker answers all three.
 */
export function run<T extends Task>(job: Job<T>, context: ReadContext): Promise<ResultOf<T>>;
export async function run(job: Job, { signal, lostPixels }: ReadContext): Promise<ResultOf<Task>> {
  signal?.throwIfAborted();
  const { result, failure, cause } = await replyTo(job, signal);
  signal?.throwIfAborted();
  if (result && !failure) return result;
  const error = errorOf(failure ?? "corrupt", cause);
  if (!result) throw error;
  lostPixels(error);
  return result;
}
