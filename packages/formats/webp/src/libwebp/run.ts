import { type Job, notStarted, type Outcome } from "./job.js";
import { perform } from "./perform.js";

/** Runs a job on the calling thread. libwebp's loader fetches its own WebAssembly. */
export async function run(job: Job, _signal?: AbortSignal): Promise<Outcome> {
  try {
    return await perform(job);
  } catch (error) {
    throw notStarted(error);
  }
}
