import { GilError } from "@gil-ts/core";

/** A broken promise of the library. */
export class Finding extends Error {}

const ENGINE_ERRORS = [TypeError, RangeError, ReferenceError, SyntaxError, WebAssembly.RuntimeError];

/** The error that shows a bug, if `error` is not a proper refusal of a bad file. */
export function faultIn(error: unknown): unknown {
  if (!(error instanceof GilError)) return error ?? new Finding("Nothing was thrown.");
  let { cause } = error;
  while (cause instanceof GilError) cause = cause.cause;
  // What a wrapped library throws is its way of refusing.
  const ours = cause instanceof Error && !cause.stack?.split("\n")[1]?.includes("node_modules");
  if (ours && ENGINE_ERRORS.some((kind) => cause instanceof kind)) return cause;
  return ["INVALID_ARGUMENT", "IO"].includes(error.code) ? error : undefined;
}

/** The result, or undefined for a proper refusal. */
export async function attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    const fault = faultIn(error);
    if (fault) throw fault;
    return undefined;
  }
}
