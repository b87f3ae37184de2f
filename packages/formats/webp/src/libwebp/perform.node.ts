import type { Job, Outcome } from "./job.js";
import { perform } from "./perform.js";

/** Does a job with the module that was compiled for its direction. */
export async function performWith(module: WebAssembly.Module, job: Job): Promise<Outcome> {
  const { default: loader } = await (job.settings
    ? import("@jsquash/webp/codec/enc/webp_enc_simd.js")
    : import("@jsquash/webp/codec/dec/webp_dec.js"));
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => unknown) =>
    receive(new WebAssembly.Instance(module, imports));
  return perform(job, loader, { instantiateWasm });
}
