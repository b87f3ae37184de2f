import type { Call } from "./call.js";
import { invalid } from "./errors.js";

/** Keeps the promise made to plugins: calls never overlap, and none follows a failure or the close. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #failure: { error: unknown } | undefined;
  #closing: Promise<void> | undefined;

  constructor(private readonly call: Call) {}

  /** Runs `check` and then `work` after the calls before them. A failed check leaves the file usable. */
  take<T>(check: () => void, work: () => Promise<T>): Promise<T> {
    const closed = this.#closing !== undefined;
    const turn = this.#last.then(async () => {
      if (this.#failure) throw this.#failure.error;
      await this.call.run(async () => {
        if (closed) throw invalid("The file has been closed.");
        check();
      });
      return this.call.run(work).catch((error) => {
        this.#failure = { error };
        throw error;
      });
    });
    this.#last = turn.catch(() => {});
    return turn;
  }

  /** Runs `work` once, after the calls before it. */
  close(work: () => Promise<void>): Promise<void> {
    this.#closing ??= this.#last.then(work);
    return this.#closing;
  }
}
