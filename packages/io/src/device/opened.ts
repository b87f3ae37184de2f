import type { InputDevice, OutputDevice } from "@gil-ts/core";

/** The key of a `read` that also takes the signal of the call that it serves. */
export const abortableRead = Symbol("abortableRead");

/** A device of ours that the caller holds, and whose transfers would otherwise outlive an aborted call. */
export interface AbortableInput extends InputDevice {
  [abortableRead]?(into: Uint8Array, signal: AbortSignal | undefined): Promise<number>;
}

/** A device with the means to let go of what was opened for it. */
export interface OpenedInput {
  readonly device: InputDevice;
  close?(): Promise<void>;
}

/** Exactly one of `commit` and `discard` ends it, except that `discard` follows a failed `commit`. */
export interface OpenedOutput {
  readonly device: OutputDevice;
  /** Rejects if the output breaks, whether or not anything is being written. */
  readonly broken?: Promise<never>;
  commit?(): Promise<void>;
  discard?(): Promise<void>;
}
