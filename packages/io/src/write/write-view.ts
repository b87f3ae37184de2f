import { memoryOutput } from "@gil-ts/codec";
import { GilError, type View } from "@gil-ts/core";
import type { Output } from "../device/output.js";
import type { SettingsOf, Tags } from "../options.js";
import type { RowStream } from "../stream/row-stream.js";
import { type ImageWriter, openNamedWriter, type WritableBy, type WriteOptions } from "./open-writer.js";

type Writable<T extends Tags> = View & { readonly pixelFormat: WritableBy<NoInfer<T>> };
type Options<T extends Tags> = WriteOptions & SettingsOf<NoInfer<T>, "write">;

async function write(owner: string, output: Output, view: View, tags: Tags, options: WriteOptions): Promise<void> {
  if (typeof view?.subimage !== "function")
    throw new GilError("INVALID_ARGUMENT", `${owner} needs a view or an image to write.`);
  await writeBands(await openNamedWriter(owner, output, view, tags, options), [view]);
}

async function writeBands(writer: ImageWriter, bands: Iterable<View> | AsyncIterable<View>): Promise<void> {
  try {
    for await (const rows of bands) await writer.writeRows(rows);
    await writer.finish();
  } finally {
    await writer.close();
  }
}

/** Writes a view as a file. If that fails, a path is left as it was. */
export function writeView<const T extends Tags>(
  output: Output,
  view: Writable<T>,
  tags: T,
  options?: Options<T>,
): Promise<void>;
export function writeView(output: Output, view: View, tags: Tags, options: WriteOptions = {}): Promise<void> {
  return write("writeView", output, view, tags, options);
}

/** The bytes of a view as a file. */
export function encodeView<const T extends Tags>(
  view: Writable<T>,
  tags: T,
  options?: Options<T>,
): Promise<Uint8Array<ArrayBuffer>>;
export async function encodeView(view: View, tags: Tags, options: WriteOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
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
  await writeBands(await openNamedWriter("writeRows", output, stream.info, tags, options), stream.bands());
}
