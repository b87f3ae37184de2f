import type { FormatTag } from "@gil-ts/core";
import type { Random } from "./random.js";

/** A parser, and what is known of its input. */
export interface Target {
  readonly name: string;
  /** Good files. A `step` above 1 leaves out most of those that our writers would make, which saves seconds. */
  seeds(step: number): Promise<Uint8Array[]>;
  /** Makes one change, in place or not. `file` may be damaged already, and `donor` is a seed to take parts from. */
  mutate(file: Buffer, random: Random, donor: Buffer): Buffer;
  /** Uses a file in the ways that `random` chooses, and throws if something is wrong. */
  exercise(file: Uint8Array, random: Random, readAnother: () => Promise<void>): Promise<void>;
  /** A digest of all that a good file gives. */
  digest(file: Uint8Array): Promise<string>;
}

/** The read settings of a tag that are worth trying. */
export interface Reading {
  readonly tag: FormatTag;
  readonly settings?: readonly object[];
}
