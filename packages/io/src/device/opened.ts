import type { InputDevice, OutputDevice } from "@gil-ts/core";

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
