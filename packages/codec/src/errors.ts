import { GilError, type Limits } from "@gil-ts/core";

// A message is one or two whole sentences. The file's name is put in front of it for you.

/** The file breaks its format's rules in a way that costs pixels. */
export function corrupt(message: string, cause?: unknown): GilError {
  return new GilError("CORRUPT", message, cause === undefined ? undefined : { cause });
}

/** The file is valid, but of a kind that this backend does not handle. */
export function unsupported(message: string): GilError {
  return new GilError("UNSUPPORTED", message);
}

export function truncated(message = "The file ends too soon. Fetch or copy it again."): GilError {
  return new GilError("TRUNCATED", message);
}

/** `cause` is a clause, such as "The file has 501 scans". */
export function overLimit(cause: string, name: keyof Limits, limit: string | number): GilError {
  return new GilError("LIMIT", `${cause}, over the limit of ${limit}. If you trust it, raise limits.${name}.`);
}

/** Whether an error is the file's fault, and not that of the device, the limits or the caller. */
export function isDamage(error: unknown): error is GilError {
  return error instanceof GilError && (error.code === "CORRUPT" || error.code === "TRUNCATED");
}
