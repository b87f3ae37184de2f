import {
  type Context,
  createRegistry,
  type FormatTag,
  type Limits,
  type OptionSchema,
  type OptionValues,
  option,
  type Registry,
  resolveOptions,
} from "@gil-ts/core";
import { invalid } from "./errors.js";

/** One format tag, or several to choose from. */
export type Tags = FormatTag | readonly FormatTag[] | Registry;

/** Gives the tags to choose from once a file's first bytes are known, so that the others need not be loaded. */
export type TagLoader<T extends Tags = Tags> = (firstBytes: Uint8Array) => Promise<T>;

/** The tags in `T`, as a union. */
export type TagOf<T extends Tags> = T extends readonly (infer Tag)[] ? Tag : T extends Registry ? FormatTag : T;

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The settings of every tag in `T` for one direction. */
export type SettingsOf<T extends Tags, Direction extends "read" | "write"> = Intersection<
  TagOf<T> extends infer Tag
    ? Tag extends { readonly [D in Direction]?: { readonly settings?: infer S extends OptionSchema } }
      ? Partial<OptionValues<S>>
      : never
    : never
>;

export interface Progress {
  readonly rows: number;
  readonly totalRows: number;
}

export interface CommonOptions {
  readonly limits?: Partial<Limits>;
  /** After an abort, the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Turns warnings into errors. */
  readonly strict?: boolean;
  /** In place of `limits`: one from `createContext`, whose limits bound all the calls that share it together. */
  readonly context?: Context;
  /** Never cancels, aborts or destroys a stream that was passed in, so that its owner decides what a failure means. */
  readonly leaveOpen?: boolean;
  onWarning?(message: string): void;
  onProgress?(progress: Progress): void;
}

export function optionOfType(expected: string, accepts: (value: unknown) => boolean) {
  return option.custom({ expected, accepts: (value): value is unknown => accepts(value) }, { summary: "" });
}

export const anObject = () => optionOfType("an object", (value) => typeof value === "object" && value !== null);
export const aFunction = () => optionOfType("a function", (value) => typeof value === "function");
export const aBoolean = () => option.boolean({ summary: "" });

export function commonSchema(): OptionSchema {
  const signal = optionOfType(
    "an AbortSignal",
    (value) => typeof (value as AbortSignal)?.throwIfAborted === "function",
  );
  return {
    limits: anObject(),
    signal,
    strict: aBoolean(),
    context: anObject(),
    leaveOpen: aBoolean(),
    onWarning: aFunction(),
    onProgress: aFunction(),
  };
}

export function registryOf(tags: Tags): Registry {
  if (tags === undefined) throw invalid("Pass a format tag, such as png from @gil-ts/png.");
  return createRegistry([tags].flat());
}

/** Refuses a misspelt or ill-typed option before anything is opened. Settings wait until their tag is known. */
export function checkOptions(
  owner: string,
  own: OptionSchema,
  { tags }: Registry,
  direction: "read" | "write",
  options: object,
): void {
  const anything = optionOfType("anything", () => true);
  const settings = tags.flatMap((tag) => Object.keys(tag[direction]?.settings ?? {})).map((name) => [name, anything]);
  resolveOptions(owner, { ...Object.fromEntries(settings), ...own }, options);
}

/** One tag's settings, out of options that may hold those of other tags too. Later layers win. */
export function settingsFor(
  tag: FormatTag,
  direction: "read" | "write",
  ...layers: object[]
): OptionValues<OptionSchema> {
  const schema = tag[direction]?.settings ?? {};
  const given = layers
    .flatMap(Object.entries)
    .filter(([name, value]) => Object.hasOwn(schema, name) && value !== undefined);
  return resolveOptions(tag.name, schema, Object.fromEntries(given));
}
