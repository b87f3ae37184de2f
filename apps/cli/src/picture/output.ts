import { extname } from "node:path";
import { backgroundOption, type Paint } from "@gil-ts/codec/algorithm";
import { type Encoder, type FormatTag, type OptionSchema, type Registry, resolveOptions } from "@gil-ts/core";
import { type RowStream, type WriteOptions, writeRows } from "@gil-ts/io";
import type { Command } from "commander";
import { openOptions, type ReadFlags } from "../read-flags.js";
import { checkUsage, UsageError } from "../report.js";
import type { Surroundings } from "../surroundings.js";
import { fitted } from "./fit.js";

/** The flags of every command that writes images. */
export interface WriteFlags {
  readonly to?: string;
  readonly quality?: string;
  readonly set?: readonly string[];
  readonly background?: string;
  readonly keepExif?: boolean;
}

/** How images are to be written, once the command line has been checked. */
export interface Writing {
  readonly tag: FormatTag;
  readonly encoder: Encoder;
  readonly extension: string;
  readonly background: Paint;
  readonly options: WriteOptions;
  /** What `--set` has for whichever format the input turns out to be. */
  readonly readSettings: Record<string, unknown>;
}

export function addWriteFlags(command: Command, usualFormat = "its extension"): Command {
  return command
    .option("--to <format>", `the output's format (default: ${usualFormat})`)
    .option("--quality <n>", "the quality of a lossy format")
    .option("--set <key=value>", "a setting of a file format; gil formats lists them", (pair, all: string[] = []) => [
      ...all,
      pair,
    ])
    .option("--background <colour>", "what shows where there is no picture (default: white)")
    .option("--keep-exif", "copy EXIF, which can hold a location");
}

function outputFormat(output: string, to: string | undefined, registry: Registry) {
  const extension = (to ?? extname(output)).replace(/^\./, "").toLowerCase();
  const tag = registry.byExtension(extension, { can: "write" }) ?? registry.byName(extension, { can: "write" });
  if (tag?.write) return { tag, encoder: tag.write, extension };
  const known = [...new Set(registry.tags.flatMap((each) => (each.write ? each.extensions : [])))].join(", ");
  if (extension === "") throw new UsageError(`Name the output's format with an extension or with --to: ${known}.`);
  throw new UsageError(`Cannot write "${extension}" files. Choose from: ${known}.`);
}

function settingsOf(
  { set = [], quality }: WriteFlags,
  tag: FormatTag,
  registry: Registry,
  warn: (message: string) => void,
) {
  const writing = tag.write?.settings ?? {};
  const reading: OptionSchema = Object.assign({}, ...registry.tags.toReversed().map((each) => each.read?.settings));
  const applies = quality !== undefined && Object.hasOwn(writing, "quality");
  if (quality !== undefined && !applies) warn(`${tag.name} has no quality setting, so --quality does nothing.`);
  const settings = { read: {} as Record<string, unknown>, write: {} as Record<string, unknown> };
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
    settings[writes ? "write" : "read"][key] = value;
  }
  return settings;
}

export function planWriting(
  output: string,
  flags: WriteFlags & ReadFlags,
  registry: Registry,
  warn: (message: string) => void,
): Writing {
  const format = outputFormat(output, flags.to, registry);
  const { read, write } = settingsOf(flags, format.tag, registry, warn);
  const { background = "white" } = checkUsage(() =>
    resolveOptions("the command", { background: backgroundOption() }, { background: flags.background }),
  );
  const options = {
    ...write,
    fileFormat: format.extension,
    keepExif: flags.keepExif,
    limits: openOptions(flags, warn).limits,
  };
  return { ...format, background, options, readSettings: read };
}

/** For a command that writes a picture on the side. It has no `--to`, and stdout is taken by its results. */
export function planPicture(flag: string, output: string, flags: ReadFlags, registry: Registry): Writing {
  if (extname(output) === "") throw new UsageError(`${flag} takes a file with an extension, such as out.png.`);
  return planWriting(output, flags, registry, () => {});
}

/** Writes a stream, converted if it must be to what the file can hold. */
export async function writePicture(
  path: string,
  given: RowStream,
  writing: Writing,
  surroundings: Surroundings,
): Promise<void> {
  const { signal, warn, progress } = surroundings;
  const { rows, reportLosses } = await fitted(given, path, writing, warn);
  await writeRows(path === "-" ? process.stdout : path, rows, writing.tag, {
    ...writing.options,
    signal,
    onWarning: warn,
    onProgress: (done) => progress("writing", done),
  });
  reportLosses();
}
