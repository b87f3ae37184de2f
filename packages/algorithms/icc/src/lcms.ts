// Loads LittleCMS, once and only when it is needed.
import { GilError } from "@gil-ts/core";

/** The C functions of lcms2.h that are used. Pointers are offsets into `HEAPU8`, which is replaced when it grows. */
export interface Lcms {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  _cmsOpenProfileFromMem(pointer: number, bytes: number): number;
  _cmsCreate_sRGBProfile(): number;
  _cmsCloseProfile(profile: number): void;
  _cmsCreateTransform(from: number, input: number, to: number, output: number, intent: number, flags: number): number;
  _cmsDoTransform(transform: number, input: number, output: number, pixels: number): void;
  _cmsDeleteTransform(transform: number): void;
}

let loading: Promise<Lcms> | undefined;

async function start(): Promise<Lcms> {
  try {
    // @ts-expect-error The package has no types.
    const { instantiate } = await import("lcms-wasm");
    return await instantiate({ print() {}, printErr() {} });
  } catch (cause) {
    loading = undefined;
    const message = "LittleCMS could not start. Converting a profile needs WebAssembly and the file lcms.wasm.";
    throw new GilError("UNSUPPORTED", message, { cause });
  }
}

export function loadLcms(): Promise<Lcms> {
  loading ??= start();
  return loading;
}

/** Runs calls into the library. After a trap its memory cannot be trusted, so the next conversion starts a new one. */
export function guarded<T>(calls: () => T): T {
  try {
    return calls();
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    loading = undefined;
    throw new GilError("CORRUPT", "An ICC profile is damaged: LittleCMS failed on it.", { cause });
  }
}

export function allocate(lcms: Lcms, bytes: number): number {
  const pointer = lcms._malloc(bytes) >>> 0;
  if (pointer === 0) throw new GilError("LIMIT", `LittleCMS has no room for ${bytes} more bytes.`);
  return pointer;
}
