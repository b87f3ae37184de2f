import type { View } from "../view/view.js";
import type { OptionSchema, OptionValues } from "./option.js";
import type { Header } from "./reader.js";

/** Takes the rows of one image, top to bottom, and then says what it has found. */
export interface Meter<Result> {
  /** The most bytes that it allocates, which it does no sooner than the first `push`. Default 0. */
  readonly memory?: number;
  /** Takes the next rows, and keeps no reference to them. */
  push(rows: View): void;
  result(): Result;
}

/** A named way to end a pipeline with figures instead of a picture, such as a histogram. */
export interface Measurement<
  Options extends OptionSchema = OptionSchema,
  Result = unknown,
  Name extends string = string,
> {
  /** In camel case, it is also the name of the pipeline's method. */
  readonly name: Name;
  readonly options: Options;
  /** Whether the result is the same for the pixels in any order. A pipeline then holds no image just to turn it. */
  unordered?(options: OptionValues<Options>): boolean;
  /** Gets options that have been checked, and a header with no palette. */
  measure(header: Header, options: OptionValues<Options>): Meter<Result>;
}
