import { memoryOutput } from "@gil-ts/codec";
import { GilError, type View } from "@gil-ts/core";
import type { Output } from "../device/output.js";
import type { SettingsOf, Tags } from "../options.js";
import { openNamedWriter, type WritableBy, type WriteOptions } from "./open-writer.js";

type Writable<T extends Tags> = View & { readonly pixelFormat: WritableBy<NoInfer<T>> };
type Options<T extends Tags> = WriteOptions & SettingsOf<NoInfer<T>, "write">;

async function write(owner: string, output: Output, view: View, tags: Tags, options: WriteOptions): Promise<void> {
  if (typeof view?.subimage !== "function")
    throw new GilError("INVALID_ARGUMENT", `${owner} needs a view or an image to write.`);
  const writer = await openNamedWriter(owner, output, view, tags, options);
  try {
    await writer.writeRows(view);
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
