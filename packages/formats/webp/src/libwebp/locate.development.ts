// Vite's dev server moves installed modules, which can break a `new URL(…)`, but it keeps track of a `?url` import.
// Under any other dev server that import fails, and the loader's own URL is right.
import type { Job } from "./job.js";

export async function locate({ settings }: Job): Promise<string | undefined> {
  const served = settings
    ? // @ts-expect-error It is not a module.
      import(/* webpackIgnore: true */ "@jsquash/webp/codec/enc/webp_enc_simd.wasm?url")
    : // @ts-expect-error Nor is this.
      import(/* webpackIgnore: true */ "@jsquash/webp/codec/dec/webp_dec.wasm?url");
  return (await served.catch(() => undefined))?.default;
}
