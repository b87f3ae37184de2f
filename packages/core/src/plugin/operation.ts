import { checkFunction, GilError, invalidArgument, show } from "../error.js";
import type { PixelFormat } from "../pixel/pixel-format.js";
import { untyped } from "../view/any-view.js";
import type { Region, Size } from "../view/point.js";
import type { View } from "../view/view.js";
import type { NoSettings } from "./format-tag.js";
import { type OptionSchema, type OptionValues, resolveOptions } from "./option.js";
import type { Header } from "./reader.js";
import type { RowStage } from "./row-stage.js";

/** How the text after a step's flag sets its options. */
export interface OperationArgument {
  /** As help shows it: "x,y,w,h". */
  readonly syntax: string;
  /** The options that the text sets, or undefined if it does not follow the syntax. */
  parse(text: string): object | undefined;
  /** The options that `parse` covers. Each of the others gets a flag of its own. */
  readonly sets: readonly string[];
}

export interface OperationDefinition<Options extends OptionSchema> {
  /** Also its flag on the command line. */
  readonly name: string;
  readonly summary: string;
  readonly options?: Options;
  /** Default: the value of the first option, if there is one. */
  readonly argument?: OperationArgument;
  /** Default: every pixel format. */
  accepts?(pixelFormat: PixelFormat): boolean;
  /**
   * For an Operation whose result hardly depends on the size of its input: the least size that will do. It may then be
   * given an image that was read smaller, with `content`: the part, in fractions of pixels, that the picture fills.
   */
  atLeast?(options: OptionValues<Options>): Partial<Size> | undefined;
  /** Each row of the result comes from the same row alone, so `apply` can be given any band of rows. */
  readonly rowwise?: boolean;
  /** The same algorithm for a stream, if these options allow one. `header` is at least 1×1, and has no palette. */
  stage?(header: Header, options: OptionValues<Options>, content?: Region): RowStage | undefined;
  /** Gets options that have been checked, and leaves `view` unchanged. */
  apply(view: View, options: OptionValues<Options>, content?: Region): View | Promise<View>;
}

/** A named algorithm with typed options and the pixel formats that it takes. */
export interface Operation<Options extends OptionSchema = OptionSchema> {
  readonly name: string;
  readonly summary: string;
  readonly options: Options;
  readonly argument: OperationArgument | undefined;
  accepts(pixelFormat: PixelFormat): boolean;
  atLeast(options?: Partial<OptionValues<Options>>): Partial<Size> | undefined;
  readonly rowwise: boolean;
  stage(header: Header, options?: Partial<OptionValues<Options>>, content?: Region): RowStage | undefined;
  /** Checks the options and the pixel format, and applies the algorithm. */
  apply(view: View, options?: Partial<OptionValues<Options>>, content?: Region): View | Promise<View>;
}

function firstOptionArgument(options: OptionSchema): OperationArgument | undefined {
  const [name] = Object.keys(options);
  return name === undefined
    ? undefined
    : { syntax: name, sets: [name], parse: (text) => ({ [name]: options[name].parse(text) }) };
}

export function defineOperation<Options extends OptionSchema = NoSettings>(
  definition: OperationDefinition<Options>,
): Operation<Options>;
export function defineOperation(definition: OperationDefinition<OptionSchema>): Operation {
  const { name, summary, options = {}, argument = firstOptionArgument(options) } = definition;
  if (typeof name !== "string" || !/^[a-z][a-z0-9-]*$/.test(name)) {
    throw invalidArgument(`An Operation's name must be lower-case letters, digits and hyphens, not ${show(name)}.`);
  }
  checkFunction(`The apply of ${name}`, definition.apply);
  const accepts = (pixelFormat: PixelFormat) => definition.accepts?.(pixelFormat) ?? true;
  const checked = ({ pixelFormat }: Header, given: object | undefined) => {
    if (accepts(pixelFormat)) return resolveOptions(name, options, given);
    throw new GilError("INCOMPATIBLE", `${name} does not take ${pixelFormat.name} pixels. Convert them first.`);
  };
  return Object.freeze<Operation>({
    name,
    summary,
    options,
    argument,
    accepts,
    rowwise: definition.rowwise ?? false,
    atLeast: (given) => definition.atLeast?.(resolveOptions(name, options, given)),
    stage: (header, given, content) => definition.stage?.(header, checked(header, given), content),
    apply: (view, given, content) => definition.apply(view, checked(untyped(view), given), content),
  });
}
