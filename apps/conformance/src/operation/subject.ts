import {
  cmyk8,
  gray1,
  gray8,
  gray16s,
  grayAlpha8,
  type Header,
  type Metadata,
  type Operation,
  type OperationPlan,
  type Option,
  type PixelFormat,
  type Region,
  rgb8,
  rgb16,
  rgb32f,
  rgb565,
  rgba8,
  type View,
} from "@gil-ts/core";
import { NotChecked } from "../case.js";
import { toBand, variedPicture } from "../pictures.js";

export interface OperationOptions {
  /** The values of the Operation's own options. A required number or image that is left out gets a small one. */
  readonly values?: object;
  /** Default: a spread of the built-in ones. Only those that the Operation accepts are used. */
  readonly pixelFormats?: readonly PixelFormat[];
  /** The metadata of the pictures, such as a profile. Default: none. */
  readonly metadata?: Metadata;
}

/** The size of the picture that a check is given. */
export const SIZE = { width: 23, height: 17 } as const;

/** An Operation, bound to the values and the metadata that it is checked with. */
export interface Subject {
  readonly operation: Operation;
  readonly pixelFormats: readonly PixelFormat[];
  readonly metadata: Metadata;
  /** Throws NotChecked if a required option has no value. */
  values(): Record<string, unknown>;
  /** The header that the Operation is given for a picture. */
  headerOf(picture: Header): Header;
  /** Gives undefined for an Operation that was defined by `apply`. */
  plan(picture: Header): OperationPlan | undefined;
  /** Gives a copy of the result, which later changes to the picture do not reach. */
  apply(picture: View, content?: Region): Promise<View>;
}

/** One thing that must hold of an Operation, in each pixel format that it applies to. */
export interface Check {
  /** Whether the Operation declares, for this input, what the check is about. Default: it does. */
  applies?(subject: Subject, input: Header): boolean;
  /** Throws on a failure, and gives a reason if this picture can show nothing either way. */
  run(subject: Subject, picture: View): Promise<string | undefined> | Promise<void>;
}

/** A check of the plans that `select` picks. */
export function planCheck<Plan extends OperationPlan>(
  select: (plan: OperationPlan, input: Header) => Plan | false,
  run: (subject: Subject, picture: View, plan: Plan) => ReturnType<Check["run"]>,
): Check {
  const selected = (subject: Subject, input: Header) => {
    const plan = subject.plan(input);
    return plan && select(plan, input);
  };
  return {
    applies: (subject, input) => !!selected(subject, input),
    run(subject, picture) {
      const plan = selected(subject, picture);
      return plan ? run(subject, picture, plan) : Promise.resolve("Its plan changes from one call to the next.");
    },
  };
}

function guessFor(option: Option): unknown {
  const guesses =
    option.domain?.kind === "image" ? [rgba8, rgb8, gray8].map((each) => variedPicture(each, 7, 5)) : [3, 1, 0.5, true];
  return guesses.find((value) => option.accepts(value));
}

function valuesFor({ name: owner, options }: Operation, given: object = {}): Record<string, unknown> {
  const values: Record<string, unknown> = { ...given };
  for (const [name, option] of Object.entries(options)) {
    if (!option.required || name in values) continue;
    values[name] = guessFor(option);
    if (values[name] === undefined) throw new NotChecked(`${owner} needs a value for ${name}. Give it in values.`);
  }
  return values;
}

export function subjectOf(operation: Operation, options: OperationOptions): Subject {
  const { pixelFormats = [gray1, gray8, gray16s, grayAlpha8, rgb8, rgba8, rgb16, rgb32f, rgb565, cmyk8] } = options;
  const { metadata = {} } = options;
  const values = () => valuesFor(operation, options.values);
  const headerOf = ({ pixelFormat, width, height }: Header) => ({ pixelFormat, width, height, metadata });
  return {
    operation,
    pixelFormats,
    metadata,
    values,
    headerOf,
    plan: (picture) => operation.plan?.(headerOf(picture), values()),
    apply: async (picture, content) => toBand(await operation.apply(picture.withMetadata(metadata), values(), content)),
  };
}
