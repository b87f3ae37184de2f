import { memoryInput, memoryOutput } from "@gil-ts/codec";
import type { InputDevice, OutputDevice } from "@gil-ts/core";
import { type Failure, failure } from "../case.js";

/** A Reader that asks this often for bytes after the end will never stop. */
const MAX_EMPTY_READS = 10_000;

export interface Behaviour {
  /** Default true. A device that cannot seek has no size either. */
  readonly seekable?: boolean;
  /** The most bytes that one read gives. */
  readonly step?: number;
  /** Every transfer beyond this many bytes throws `error`. */
  readonly fail?: { readonly after: number; readonly error: unknown };
}

/** Holds the user of a device to the contract, and remembers a breach even if the user swallows the error. */
export class Watch {
  #busy = false;
  #closed = false;
  #breach: Failure | undefined;

  breach(expected: string, got: string): never {
    this.#breach ??= failure(expected, got);
    throw this.#breach;
  }

  async call<T>(work: () => Promise<T>): Promise<T> {
    // Nobody waits for a stray call, so throwing here would end the process rather than the case.
    if (this.#closed) this.#breach ??= failure("the device to be left alone after close", "another call");
    if (this.#busy) this.#breach ??= failure("one call to the device at a time", "calls that overlap");
    this.#busy = true;
    try {
      await undefined;
      return await work();
    } finally {
      this.#busy = false;
    }
  }

  /** Ends the use of the device. `linger` gives stray timers the chance to show themselves. */
  async close(linger = false): Promise<void> {
    if (this.#busy) this.#breach ??= failure("every call to the device to be awaited", "one still running at close");
    this.#closed = true;
    if (linger) await new Promise((resolve) => setTimeout(resolve, 5));
    if (this.#breach) throw this.#breach;
  }
}

export function watchedInput(bytes: Uint8Array, { seekable = true, step = Infinity, fail }: Behaviour = {}) {
  const memory = memoryInput(bytes);
  const watch = new Watch();
  let [given, emptyReads] = [0, 0];
  const device: InputDevice = {
    read: (into) =>
      watch.call(async () => {
        const left = (fail?.after ?? Infinity) - given;
        if (left <= 0) throw fail?.error;
        const count = await memory.read(into.subarray(0, Math.min(step, left, into.length)));
        given += count;
        if (count === 0 && ++emptyReads > MAX_EMPTY_READS)
          watch.breach("reading to stop at the end of the file", `${MAX_EMPTY_READS} reads after it`);
        return count;
      }),
    ...(seekable && { size: bytes.length, seek: (position: number) => watch.call(() => memory.seek(position)) }),
  };
  return { device, watch, bytesRead: () => given };
}

export function watchedOutput({ seekable = true, fail }: Behaviour = {}) {
  const memory = memoryOutput();
  const watch = new Watch();
  let taken = 0;
  const device: OutputDevice = {
    write: (bytes) =>
      watch.call(async () => {
        taken += bytes.length;
        if (fail && taken > fail.after) throw fail.error;
        await memory.write(bytes);
      }),
    flush: () => watch.call(() => memory.flush()),
    ...(seekable && { seek: (position: number) => watch.call(async () => memory.seek?.(position)) }),
  };
  return { device, watch, bytes: () => memory.toBytes() };
}
