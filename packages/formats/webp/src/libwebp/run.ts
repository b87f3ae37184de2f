// Runs jobs on the calling thread. The loaders are small and fetch their WebAssembly when called. They are not
// imported on demand, because Vite 7 cannot then bundle a worker without a setting.
import decoder from "@jsquash/webp/codec/dec/webp_dec.js";
import encoder from "@jsquash/webp/codec/enc/webp_enc_simd.js";
import { locate } from "#locate";
import { type Job, notStarted, type Outcome } from "./job.js";
import { perform } from "./perform.js";

async function run(job: Job, loader: unknown): Promise<Outcome> {
  try {
    const url = await locate(job);
    return await perform(job, loader, url ? { locateFile: () => url } : {});
  } catch (error) {
    throw notStarted(error);
  }
}

export const decode = (job: Job, _signal?: AbortSignal) => run(job, decoder);
export const encode = (job: Job, _signal?: AbortSignal) => run(job, encoder);
