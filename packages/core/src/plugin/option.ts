import { invalidArgument, show } from "../error.js";

/** The values of an option, for a program that builds a form. More kinds may come, and text will do for any. */
export type OptionDomain =
  | { readonly kind: "number"; readonly min?: number; readonly max?: number; readonly step?: number }
  | { readonly kind: "choice"; readonly choices: readonly (string | number)[] }
  | { readonly kind: "boolean" | "paint" }
  /** A second image. The Operation gets a view, which a pipeline can read from a file. */
  | { readonly kind: "image" };

/** One setting of a file format or an Operation. `T` includes undefined if it may be left out and has no default. */
export interface Option<T = unknown> {
  readonly summary: string;
  /** Completes "must be …". */
  readonly expected: string;
  readonly domain?: OptionDomain;
  readonly default: T | undefined;
  readonly required: boolean;
  accepts(value: unknown): boolean;
  /** The value that a piece of a command line stands for. `accepts` judges it afterwards. */
  parse(text: string): unknown;
}

export type OptionSchema = { readonly [name: string]: Option };

/** The values of a schema, after defaults. */
export type OptionValues<S extends OptionSchema> = {
  readonly [Name in keyof S]: S[Name] extends Option<infer T> ? T : never;
};

interface Common<T> {
  readonly summary: string;
  readonly default?: T;
  readonly required?: boolean;
}

interface Range extends Common<number> {
  readonly min?: number;
  readonly max?: number;
}

/** An option that the caller must give. A pipeline's method does not compile without it. */
export interface RequiredOption<T = unknown> extends Option<T> {
  readonly required: true;
}

type Made<T, Spec> = Spec extends { required: true }
  ? RequiredOption<T>
  : Option<Spec extends { default: unknown } ? T : T | undefined>;

/** An option of any type. The other kinds are made with it. */
function custom<T, const Spec extends Common<T>>(
  type: { expected: string; domain?: OptionDomain; accepts(value: unknown): value is T; parse?(text: string): unknown },
  spec: Spec,
): Made<T, Spec> {
  const { expected, domain, accepts, parse = (text) => text } = type;
  const made: Option<T> = {
    summary: spec.summary,
    expected,
    domain,
    default: spec.default,
    required: !!spec.required,
    accepts,
    parse,
  };
  // `resolveOptions` is what keeps undefined out when there is a default.
  return made as Made<T, Spec>;
}

function numeric<const Spec extends Range>(
  noun: string,
  test: (value: number) => boolean,
  step: number | undefined,
  spec: Spec,
): Made<number, Spec> {
  const { min = -Infinity, max = Infinity } = spec;
  const from = min === -Infinity ? "" : max === Infinity ? ` of at least ${min}` : ` from ${min}`;
  const to = max === Infinity ? "" : min === -Infinity ? ` of at most ${max}` : ` to ${max}`;
  const accepts = (value: unknown): value is number =>
    typeof value === "number" && test(value) && value >= min && value <= max;
  const parse = (text: string) => (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text);
  return custom(
    { expected: noun + from + to, domain: { kind: "number", min: spec.min, max: spec.max, step }, accepts, parse },
    spec,
  );
}

/** Makers of options. */
export const option = {
  custom,
  number: <const Spec extends Range>(spec: Spec): Made<number, Spec> =>
    numeric("a number", Number.isFinite, undefined, spec),
  integer: <const Spec extends Range>(spec: Spec): Made<number, Spec> =>
    numeric("an integer", Number.isSafeInteger, 1, spec),
  /** Such as the side of a square with a pixel in its middle. */
  odd: <const Spec extends Range>(spec: Spec): Made<number, Spec> =>
    numeric("an odd integer", (value) => Math.abs(value % 2) === 1, 2, spec),
  string: <const Spec extends Common<string>>(spec: Spec): Made<string, Spec> =>
    custom({ expected: "text", accepts: (value) => typeof value === "string" }, spec),
  boolean: <const Spec extends Common<boolean>>(spec: Spec): Made<boolean, Spec> =>
    custom(
      {
        expected: "true or false",
        domain: { kind: "boolean" },
        accepts: (value) => typeof value === "boolean",
        parse: (text) => (text === "true" || text === "false" ? text === "true" : text),
      },
      spec,
    ),
  choice: <const T extends string | number, const Spec extends Common<NoInfer<T>>>(
    choices: readonly T[],
    spec: Spec,
  ): Made<T, Spec> =>
    custom(
      {
        expected: `one of ${choices.join(", ")}`,
        domain: { kind: "choice", choices },
        accepts: (value): value is T => choices.some((choice) => choice === value),
        parse: (text) => choices.find((choice) => String(choice) === text) ?? text,
      },
      spec,
    ),
};

/** Checks `given` against a schema and fills in the defaults. `owner` is whose options they are, for errors. */
export function resolveOptions<S extends OptionSchema>(owner: string, schema: S, given?: object): OptionValues<S>;
export function resolveOptions(owner: string, schema: OptionSchema, given: object = {}): OptionValues<OptionSchema> {
  if (typeof given !== "object" || given === null) {
    throw invalidArgument(`The options of ${owner} must be an object, not ${show(given)}.`);
  }
  const values = new Map(Object.entries(given).filter(([, value]) => value !== undefined));
  const names = Object.keys(schema);
  for (const name of values.keys()) {
    if (names.includes(name)) continue;
    throw invalidArgument(`${owner} has no option ${show(name)}. It has ${names.join(", ") || "none"}.`);
  }
  return Object.fromEntries(
    Object.entries(schema).map(([name, option]) => {
      const value = values.get(name);
      if (value === undefined ? option.required : !option.accepts(value)) {
        throw invalidArgument(`The ${name} of ${owner} must be ${option.expected}, not ${show(value)}.`);
      }
      return [name, value ?? option.default];
    }),
  );
}
