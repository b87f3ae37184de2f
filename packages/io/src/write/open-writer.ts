import {
  asBand,
  compatible,
  type FormatTag,
  GilError,
  type Header,
  option,
  type Registry,
  type View,
  type Writer,
} from "@gil-ts/core";
import { bandHeight, exceedsPalette, Scratch } from "../bands.js";
import { Call, nameOf } from "../call.js";
import { guardOutput } from "../device/guard.js";
import type { OpenedOutput } from "../device/opened.js";
import { type Output, openOutput } from "../device/output.js";
import { disposable } from "../disposable.js";
import {
  aBoolean,
  type CommonOptions,
  checkOptions,
  commonSchema,
  registryOf,
  type SettingsOf,
  settingsFor,
  type Tags,
} from "../options.js";
import { Turns } from "../turns.js";
import { type Destination, type Plan, planPage } from "./plan.js";
import type { WritableBy } from "./writable.js";

export interface WriteOptions extends CommonOptions {
  /** Chooses among several tags, by name or extension. Default: the path's extension. */
  readonly fileFormat?: string;
  /** EXIF can hold a location, so it is written only on request. */
  readonly keepExif?: boolean;
}

/** Takes the rows of a file, top to bottom. */
export interface ImageWriter extends AsyncDisposable {
  /** The next row to be written. */
  readonly row: number;
  /** Takes any view that is as wide as the image and compatible with its pixel format. */
  writeRows(rows: View): Promise<void>;
  /**
   * Writes bands as they come, and gives the file's size once it is finished. It always closes the writer, and rejects as
   * soon as the output breaks, even while it waits for a band.
   */
  writeAll(bands: Iterable<View> | AsyncIterable<View>): Promise<number>;
  /** After the last row, starts another image, if the file format has pages. */
  nextPage(header: Header): Promise<void>;
  /** Completes and closes the file. Nothing else puts it in place. */
  finish(): Promise<void>;
  /** Discards the file, unless it is finished. */
  close(): Promise<void>;
}

const invalid = (message: string) => new GilError("INVALID_ARGUMENT", message);

function chooseTag(registry: Registry, fileFormat: string | undefined, path: string | undefined): FormatTag {
  const filter = { can: "write" } as const;
  const writers = registry.tags.filter((tag) => tag.write);
  const names = [...new Set(writers.map(({ name }) => name))];
  if (names.length === 0) throw invalid("None of the format tags given can write.");
  if (fileFormat === undefined && registry.tags.every(({ name }) => name === names[0])) return writers[0];
  const tag =
    (fileFormat && registry.byName(fileFormat, filter)) || registry.byExtension(fileFormat ?? path ?? "", filter);
  if (tag) return tag;
  throw invalid(`Cannot tell which file format to write. Use an extension or a fileFormat of: ${names.join(", ")}.`);
}

function checkRows(rows: View, { given }: Plan, row: number): void {
  if (!compatible(rows.pixelFormat, given.pixelFormat)) {
    const cause = `The header says ${given.pixelFormat.name}, but the rows are ${rows.pixelFormat.name}.`;
    throw new GilError("INCOMPATIBLE", `${cause} Use colorConverted on them.`);
  }
  if (rows.width !== given.width) throw invalid(`The image is ${given.width} wide, but the rows are ${rows.width}.`);
  if (row + rows.height > given.height)
    throw invalid(`${rows.height} more rows do not fit after row ${row} of ${given.height}.`);
  if (given.palette && exceedsPalette(rows, given.palette)) throw invalid("An index is past the end of the palette.");
}

async function startWriter(
  opened: OpenedOutput,
  first: Plan,
  destination: Destination,
  call: Call,
): Promise<ImageWriter> {
  const { tag, encoder, settings } = destination;
  const inPlugin = <T>(work: () => T | Promise<T>) => call.foreign("IO", `Writing it as ${tag.name}`, work);
  const device = guardOutput(opened.device, call);
  const writer: Writer = await inPlugin(() =>
    encoder.open(device, first.header, settings, call.context("UNSUPPORTED")),
  );
  const turns = new Turns(call);
  const scratch = new Scratch(call);
  let plan = first;
  let row = 0;
  let finished = false;

  async function write(rows: View): Promise<void> {
    const { pixelFormat, width, height, palette } = plan.header;
    const direct = rows.is(pixelFormat) && palette === plan.given.palette ? asBand(rows) : undefined;
    const step = bandHeight(call, pixelFormat, width);
    for (let top = 0; top < rows.height; top += step) {
      const count = Math.min(step, rows.height - top);
      const band = direct?.subband(top, count) ?? scratch.rows(pixelFormat, width, count);
      if (!direct) plan.copy(rows.subimage(0, top, width, count), band);
      await inPlugin(() => writer.writeRows(band));
      row += count;
      call.progress(row, height);
      await call.pause();
    }
  }

  function checkComplete(): void {
    if (row < plan.header.height) throw invalid(`Only ${row} of ${plan.header.height} rows have been written.`);
  }

  // The file is in place or an error is on its way, so a failure to clean up has nothing to add.
  const close = () =>
    turns.close(async () => {
      await inPlugin(() => writer.close?.()).catch(() => {});
      if (!finished) await opened.discard?.().catch(() => {});
      call.release(call.memory);
    });

  async function pump(bands: Iterable<View> | AsyncIterable<View>): Promise<void> {
    for await (const rows of bands) await self.writeRows(rows);
  }

  const self: ImageWriter = disposable({
    get row() {
      return row;
    },
    writeRows(given: View) {
      if (!given?.pixelFormat) return Promise.reject(invalid("writeRows takes a view."));
      const rows = () => (plan.given.palette && given.indices) || given;
      return turns.take(
        () => checkRows(rows(), plan, row),
        () => write(rows()),
      );
    },
    async writeAll(bands: Iterable<View> | AsyncIterable<View>) {
      const { broken } = opened;
      try {
        await Promise.race([
          pump(bands),
          ...(broken ? [call.run(() => call.foreign("IO", "The transfer", () => broken))] : []),
        ]);
        await self.finish();
        return device.size();
      } finally {
        await close();
      }
    },
    nextPage(header: Header) {
      let next: Plan;
      const check = () => {
        if (!writer.nextPage) throw new GilError("UNSUPPORTED", `A ${tag.name} file holds only one page.`);
        checkComplete();
        next = planPage(header, destination, call);
      };
      return turns.take(check, async () => {
        await inPlugin(() => writer.nextPage?.(next.header));
        plan = next;
        row = 0;
      });
    },
    finish() {
      const finishing = turns.take(checkComplete, async () => {
        await inPlugin(() => writer.finish());
        await device.flush();
        await call.pause();
        await call.foreign("IO", "Closing it", () => opened.commit?.());
        finished = true;
      });
      const closing = close();
      return finishing.finally(() => closing);
    },
    close,
  });
  return self;
}

export async function openNamedWriter(
  owner: string,
  output: Output,
  header: Header,
  tags: Tags,
  options: WriteOptions,
): Promise<ImageWriter> {
  const registry = registryOf(tags);
  const schema = { ...commonSchema(), fileFormat: option.string({ summary: "" }), keepExif: aBoolean() };
  checkOptions(owner, schema, registry, "write", options);
  const name = nameOf(output);
  const call = new Call(name, options);
  return call.run(async () => {
    const tag = chooseTag(registry, options.fileFormat, name);
    const encoder = tag.write;
    if (!encoder) throw invalid(`This ${tag.name} tag cannot write.`);
    const extension = (options.fileFormat ?? name ?? "").toLowerCase().split(".").at(-1) ?? "";
    const settings = settingsFor(tag, "write", encoder.byExtension?.[extension]?.settings ?? {}, options);
    const destination = { tag, encoder, settings, keepExif: options.keepExif ?? false };
    const plan = planPage(header, destination, call);
    const opened = await call.foreign("IO", "Opening it", () => openOutput(output, options.leaveOpen));
    return startWriter(opened, plan, destination, call).catch(async (error) => {
      await opened.discard?.().catch(() => {});
      throw error;
    });
  });
}

/** Opens a file to be written a few rows at a time. A reader's `info` will do as the header. */
export function openWriter<const T extends Tags>(
  output: Output,
  header: Header & ({ readonly pixelFormat: WritableBy<NoInfer<T>> } | Required<Pick<Header, "palette">>),
  tags: T,
  options?: WriteOptions & SettingsOf<NoInfer<T>, "write">,
): Promise<ImageWriter>;
export function openWriter(
  output: Output,
  header: Header,
  tags: Tags,
  options: WriteOptions = {},
): Promise<ImageWriter> {
  return openNamedWriter("openWriter", output, header, tags, options);
}
