import { type ErrorCode, GilError } from "@gil-ts/core";

/** One check. `run` throws on a failure. */
export interface Case {
  readonly name: string;
  /** A case that lacks what it needs calls the `skip` that vitest and node:test pass it, or else throws NotChecked. */
  run(runner?: { skip?(reason: string): void }): Promise<void>;
}

/** A case could not be carried out. It has neither passed nor failed. */
export class NotChecked extends Error {
  override readonly name = "NotChecked";
}

/** Far longer than any one activity needs, even on a busy machine. */
const HANG_SECONDS = 30;
/** Counts the activities begun, so that a case with many of them is not taken for one that hangs. */
let activities = 0;

export function defineCase(name: string, check: () => void | Promise<void>): Case {
  return {
    name,
    // Some runners take a declared parameter as a request for a callback.
    async run(...[runner]) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const hang = new Promise<never>((_, reject) => {
        const watch = (seen: number) => {
          timer = setTimeout(() => {
            if (activities === seen) reject(failure("an answer", `none in ${HANG_SECONDS} seconds`));
            else watch(activities);
          }, HANG_SECONDS * 1000);
        };
        watch(activities);
      });
      try {
        await Promise.race([check(), hang]);
      } catch (error) {
        if (!(error instanceof NotChecked && runner?.skip)) throw error;
        runner.skip(error.message);
      } finally {
        clearTimeout(timer);
      }
    },
  };
}

/** Cases from checks by name. */
export function casesOf(subject: string, checks: Record<string, () => void | Promise<void>>): Case[] {
  return Object.entries(checks).map(([name, check]) => defineCase(`${subject}: ${name}`, check));
}

export class Failure extends Error {
  override readonly name = "Failure";
}

export const failure = (expected: string, got: unknown) => new Failure(`expected ${expected}, got ${describe(got)}`);

export function describe(value: unknown): string {
  if (value instanceof GilError) return `${value.code} (${value.message})`;
  return typeof value === "object" && !(value instanceof Error) ? JSON.stringify(value) : String(value);
}

export function ensure(holds: unknown, expected: string, got: unknown): asserts holds {
  if (!holds) throw failure(expected, got);
}

/** Says in any failure of `work` what was being done. */
export async function during<T>(activity: string, work: () => T | Promise<T>): Promise<T> {
  activities++;
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof NotChecked) throw cause;
    const { message } = cause instanceof Failure ? cause : failure("no error", cause);
    throw new Failure(`${activity}: ${message}`, { cause });
  }
}

export type Outcome<T> = { readonly value: T } | { readonly error: unknown };

/** How `work` ends. A fault that the suite has already found is not an outcome, and passes through. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const found = [error, (error as Error | undefined)?.cause].find((each) => each instanceof Failure);
    if (found) throw found;
    return { error };
  }
}

export const hasCode = (error: unknown, code: ErrorCode) => error instanceof GilError && error.code === code;

export async function ensureRefused(code: ErrorCode, work: () => unknown): Promise<void> {
  const outcome = await attempt(work);
  ensure("error" in outcome, `the error ${code}`, "no error");
  ensure(hasCode(outcome.error, code), `the error ${code}`, outcome.error);
}
