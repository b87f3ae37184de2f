import { extname } from "node:path";
import {
  type Encoder,
  type FormatTag,
  type OptionSchema,
  type Pixel,
  type Registry,
  type Rgba8,
  resolveOptions,
} from "@gil-ts/core";
import type { ReadFlags } from "../read-flags.js";
import { checkUsage, UsageError } from "../report.js";
import { background } from "../steps/color.js";
import { resolveStep, type Step, type TypedStep } from "../steps/flags.js";

export interface ConvertFlags extends ReadFlags {
  readonly to?: string;
  readonly quality?: string;
  readonly set?: readonly string[];
  readonly background?: string;
  readonly keepExif?: boolean;
}

/** A conversion whose command line has been checked. */
export interface Plan {
  readonly registry: Registry;
  readonly flags: ConvertFlags;
  readonly steps: readonly Step[];
  readonly tag: FormatTag;
  readonly encoder: Encoder;
  readonly extension: string;
  readonly readSettings: Record<string, unknown>;
  readonly writeSettings: Record<string, unknown>;
  readonly background: Pixel<Rgba8>;
}

function outputFormat(output: string, to: string | undefined, registry: Registry) {
  const extension = (to ?? extname(output)).replace(/^\./, "").toLowerCase();
  const tag = registry.byExtension(extension, { can: "write" }) ?? registry.byName(extension, { can: "write" });
  if (tag?.write) return { tag, encoder: tag.write, extension };
  const known = [...new Set(registry.tags.flatMap((each) => (each.write ? each.extensions : [])))].join(", ");
  if (extension === "") throw new UsageError(`Name the output's format with an extension or with --to: ${known}.`);
  throw new UsageError(`Cannot write "${extension}" files. Choose from: ${known}.`);
}

/** Sorts `--set` into the output format's settings and those of whichever format the input turns out to be. */
function settingsOf(
  { set = [], quality }: ConvertFlags,
  tag: FormatTag,
  registry: Registry,
  warn: (message: string) => void,
) {
  const writing = tag.write?.settings ?? {};
  const reading: OptionSchema = Object.assign({}, ...registry.tags.toReversed().map((each) => each.read?.settings));
  const applies = quality !== undefined && Object.hasOwn(writing, "quality");
  if (quality !== undefined && !applies) warn(`${tag.name} has no quality setting, so --quality does nothing.`);
  const settings = { readSettings: {} as Record<string, unknown>, writeSettings: {} as Record<string, unknown> };
  for (const pair of applies ? [...set, `quality=${quality}`] : set) {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw new UsageError(`--set takes key=value, not "${pair}".`);
    const writes = Object.hasOwn(writing, key);
    const schema = writes ? writing : reading;
    if (!Object.hasOwn(schema, key)) {
      throw new UsageError(
        `${tag.name} has no setting "${key}". It has: ${Object.keys(writing).join(", ") || "none"}.`,
      );
    }
    const value = schema[key].parse(text);
    checkUsage(() => resolveOptions(writes ? tag.name : "the input", { [key]: schema[key] }, { [key]: value }));
    settings[writes ? "writeSettings" : "readSettings"][key] = value;
  }
  return settings;
}

export function planConversion(
  output: string,
  steps: readonly TypedStep[],
  flags: ConvertFlags,
  registry: Registry,
  warn: (message: string) => void,
): Plan {
  const format = outputFormat(output, flags.to, registry);
  const given = { background: flags.background === undefined ? undefined : background.parse(flags.background) };
  return {
    registry,
    flags,
    steps: steps.map((step) => resolveStep(step, registry)),
    ...format,
    ...settingsOf(flags, format.tag, registry, warn),
    ...checkUsage(() => resolveOptions("convert", { background }, given)),
  };
}
