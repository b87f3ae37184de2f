import { memoryOutput } from "@gil-ts/codec";
import { GilError, isView } from "@gil-ts/core";
import type { Output } from "../device/output.js";
import type { SettingsOf, Tags } from "../options.js";
import type { RowStream } from "../stream/row-stream.js";
import { openNamedWriter, type WriteOptions } from "./open-writer.js";
import type { Writable } from "./writable.js";

type Options<T extends Tags> = WriteOptions & SettingsOf<NoInfer<T>, "write">;

async function write(owner: string, output: Output, view: unknown, tags: Tags, options: WriteOptions): Promise<void> {
  if (!isView(view)) throw new GilError("INVALID_ARGUMENT", `${owner} needs a view or an image to write.`);
  await (await openNamedWriter(owner, output, view, tags, options)).writeAll([view]);
}

/** Writes a view as a file. If that fails, a path is left as it was. */
export function writeView<const T extends Tags, Name extends string = string, C = unknown>(
  output: Output,
  view: Writable<T, Name, C>,
  tags: T,
  options?: Options<T>,
): Promise<void>;
export function writeView(output: Output, view: unknown, tags: Tags, options: WriteOptions = {}): Promise<void> {
  return write("writeView", output, view, tags, options);
}

/** The bytes of a view as a file. */
export function encodeView<const T extends Tags, Name extends string = string, C = unknown>(
  view: Writable<T, Name, C>,
  tags: T,
  options?: Options<T>,
): Promise<Uint8Array<ArrayBuffer>>;
export async function encodeView(
  view: unknown,
  tags: Tags,
  options: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const device = memoryOutput();
  await write("encodeView", device, view, tags, options);
  return device.toBytes();
}

/** Writes a stream as a file. It is read no faster than the output takes it. */
export function writeRows<const T extends Tags>(
  output: Output,
  stream: RowStream,
  tags: T,
  options?: Options<T>,
): Promise<void>;
export async function writeRows(
  output: Output,
  stream: RowStream,
  tags: Tags,
  options: WriteOptions = {},
): Promise<void> {
  if (typeof stream?.bands !== "function")
    throw new GilError("INVALID_ARGUMENT", "writeRows needs a reader or another row stream.");
  await (await openNamedWriter("writeRows", output, stream.info, tags, options)).writeAll(stream.bands());
}
