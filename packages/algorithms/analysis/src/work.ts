import type { View } from "@gil-ts/core";

/** A long computation that pauses every few milliseconds, so that a stage which runs it can be aborted. */
export type Work<T> = Generator<void, T, void>;

/** How many entries of an array a plain loop visits between two pauses. */
export const RUN_LENGTH = 2 ** 18;

/** Divides the indices below `length` into runs that are short enough to visit between two pauses. */
export function* runsOf(length: number): Generator<[start: number, end: number], void> {
  for (let start = 0; start < length; start += RUN_LENGTH) yield [start, Math.min(start + RUN_LENGTH, length)];
}

/** Runs work to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Runs work inside a stage, where a pause is a view of none of the rows of `image`. */
export function* pausing<T>(work: Work<T>, image: View): Generator<View, T, void> {
  const noRows = image.subimage(0, 0, image.width, 0);
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    yield noRows;
  }
}
