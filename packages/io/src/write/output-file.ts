import { asBand, type FormatTag, type Header, option, type Registry, type View, type Writer } from "@gil-ts/core";
import { bandHeight, exceedsPalette, Scratch } from "../bands.js";
import { Call } from "../call.js";
import { guardOutput } from "../device/guard.js";
import type { OpenedOutput } from "../device/opened.js";
import { invalid } from "../errors.js";
import {
  aBoolean,
  type CommonOptions,
  checkOptions,
  commonSchema,
  registryOf,
  settingsFor,
  type Tags,
} from "../options.js";
import { type Destination, type Plan, planPage } from "./plan.js";

export interface WriteOptions extends CommonOptions {
  /** Chooses among several tags, by name or extension. Default: the path's extension. */
  readonly fileFormat?: string;
  /** EXIF can hold a location, so it is written only on request. */
  readonly keepExif?: boolean;
  /** Writes all that people wrote, and not only EXIF: XMP, IPTC, text and the kinds that plugins add. */
  readonly keepMetadata?: boolean;
  /** Writes `metadata.georeference` and `calibration`, which you vouch for, since views and functions do not keep them true. */
  readonly keepGeoreference?: boolean;
  /** How many pages or frames will be written, which some formats must state before the first. */
  readonly pageCount?: number;
}

export interface Request {
  /** The public function, for errors. */
  readonly owner: string;
  /** What errors call the output. Its extension may choose the file format. */
  readonly name?: string;
  readonly options: WriteOptions;
  /** Is called once the options and the header have been checked, so that a refusal leaves the output untouched. */
  open(): OpenedOutput | Promise<OpenedOutput>;
}

/** A file that a plugin is writing. Its owner checks the rows, and keeps its calls from overlapping. */
export interface OutputFile {
  readonly call: Call;
  readonly destination: Destination;
  readonly opened: OpenedOutput;
  readonly writer: Writer;
  /** The plan of the page that is being written. */
  plan: Plan;
  /** The next row of that page. */
  row: number;
  inPlugin<T>(work: () => T | Promise<T>): Promise<T>;
  write(rows: View): Promise<void>;
  finish(): Promise<void>;
  /** Discards the file, unless it is finished. */
  close(): Promise<void>;
}

type WritingTag = FormatTag & Required<Pick<FormatTag, "write">>;
const canWrite = (tag: FormatTag | undefined): tag is WritingTag => !!tag?.write;

function chooseTag(registry: Registry, fileFormat: string | undefined, path: string | undefined): WritingTag {
  const filter = { can: "write" } as const;
  const writers = registry.tags.filter(canWrite);
  const names = [...new Set(writers.map(({ name }) => name))];
  if (names.length === 0) throw invalid("None of the format tags given can write.");
  if (fileFormat === undefined && registry.tags.every(({ name }) => name === names[0])) return writers[0];
  const tag =
    (fileFormat && registry.byName(fileFormat, filter)) || registry.byExtension(fileFormat ?? path ?? "", filter);
  if (canWrite(tag)) return tag;
  throw invalid(`Cannot tell which file format to write. Use an extension or a fileFormat of: ${names.join(", ")}.`);
}

/** Refuses rows of indices that the page's palette does not cover. */
export function checkIndices(rows: View, { given }: Plan): void {
  if (given.palette && exceedsPalette(rows, given.palette)) throw invalid("An index is past the end of the palette.");
}

async function startFile(opened: OpenedOutput, plan: Plan, destination: Destination, call: Call): Promise<OutputFile> {
  const { tag, encoder, settings } = destination;
  const inPlugin = <T>(work: () => T | Promise<T>) => call.foreign("IO", `Writing it as ${tag.name}`, work);
  const device = guardOutput(opened.device, call);
  const writer = await inPlugin(() => encoder.open(device, plan.header, settings, call.context("UNSUPPORTED")));
  const scratch = new Scratch(call);
  let finished = false;

  const file: OutputFile = {
    call,
    destination,
    opened,
    writer,
    plan,
    row: 0,
    inPlugin,
    async write(rows) {
      const { header, given, copy } = file.plan;
      const { pixelFormat, width, height, palette } = header;
      const direct = rows.is(pixelFormat) && palette === given.palette ? asBand(rows) : undefined;
      const step = bandHeight(call, pixelFormat, width);
      for (let top = 0; top < rows.height; top += step) {
        const count = Math.min(step, rows.height - top);
        const band = direct?.subband(top, count) ?? scratch.rows(pixelFormat, width, count);
        if (!direct) copy(rows.subimage(0, top, width, count), band);
        await inPlugin(() => writer.writeRows(band));
        file.row += count;
        call.progress(file.row, height);
        await call.pause();
      }
    },
    async finish() {
      await inPlugin(() => writer.finish());
      await device.flush();
      await call.pause();
      const committing = call.foreign("IO", "Closing it", () => opened.commit?.());
      // A stream may never answer, but a file that is being renamed must not be reported as aborted.
      await (opened.broken ? call.onDevice(() => committing) : committing);
      finished = true;
    },
    // The file is in place or an error is on its way, so a failure to clean up has nothing to add.
    async close() {
      await inPlugin(() => writer.close?.()).catch(() => {});
      if (!finished) await opened.discard?.().catch(() => {});
      call.release(call.memory);
    },
  };
  return file;
}

/** Opens a file and writes its header. */
export async function openOutputFile(
  header: Header,
  tags: Tags,
  { owner, name, options, open }: Request,
): Promise<OutputFile> {
  const registry = registryOf(tags);
  const schema = {
    ...commonSchema(),
    fileFormat: option.string({ summary: "" }),
    keepExif: aBoolean(),
    keepMetadata: aBoolean(),
    keepGeoreference: aBoolean(),
    pageCount: option.integer({ summary: "", min: 1 }),
  };
  checkOptions(owner, schema, registry, "write", options);
  const call = new Call(name, options);
  return call.run(async () => {
    const tag = chooseTag(registry, options.fileFormat, name);
    const encoder = tag.write;
    const extension = (options.fileFormat ?? name ?? "").toLowerCase().split(".").at(-1) ?? "";
    const settings = settingsFor(tag, "write", encoder.byExtension?.[extension]?.settings ?? {}, options);
    const destination = { tag, encoder, settings, options };
    const plan = planPage(header, destination, call);
    const opened = await call.foreign("IO", "Opening it", open);
    return startFile(opened, plan, destination, call).catch(async (error) => {
      await opened.discard?.().catch(() => {});
      throw error;
    });
  });
}
