import { GilError } from "@gil-ts/core";

/** An error that is the caller's fault. */
export const invalid = (message: string): GilError => new GilError("INVALID_ARGUMENT", message);
