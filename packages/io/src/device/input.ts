import { memoryInput } from "@gil-ts/codec";
import { GilError, type InputDevice } from "@gil-ts/core";
import { openFileInput } from "#files";
import type { OpenedInput } from "./opened.js";

/** Where a file is read from. A string is a path, and a URL must be a `file:` one. Node streams are async iterables. */
export type Input =
  string | URL | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | InputDevice;

function blobInput(blob: Blob): InputDevice {
  let position = 0;
  return {
    size: blob.size,
    async read(into) {
      if (position >= blob.size) return 0;
      const part = new Uint8Array(await blob.slice(position, position + into.length).arrayBuffer());
      into.set(part);
      position += part.length;
      return part.length;
    },
    async seek(to) {
      position = to;
    },
  };
}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

function streamInput(next: () => Promise<{ done?: boolean; value?: unknown }>, cancel: () => unknown): OpenedInput {
  let chunk: Uint8Array = new Uint8Array(0);
  const read = async (into: Uint8Array) => {
    while (chunk.length === 0) {
      const { done, value } = await next();
      if (done) return 0;
      if (!ArrayBuffer.isView(value))
        throw new GilError("INVALID_ARGUMENT", "The stream must give bytes, not text or objects.");
      chunk = bytesOf(value);
    }
    const part = chunk.subarray(0, into.length);
    into.set(part);
    chunk = chunk.subarray(part.length);
    return part.length;
  };
  // Cancelling queues behind a read that may never end, so nothing waits for it.
  const close = async () => void Promise.resolve(cancel()).catch(() => {});
  return { device: { read }, close };
}

export async function openInput(input: Input): Promise<OpenedInput> {
  if (typeof input === "string" || input instanceof URL) return openFileInput(input);
  if (ArrayBuffer.isView(input)) return { device: memoryInput(bytesOf(input)) };
  if (typeof input === "object" && input !== null) {
    if ("byteLength" in input) return { device: memoryInput(new Uint8Array(input)) };
    if ("arrayBuffer" in input && typeof input.slice === "function") return { device: blobInput(input) };
    if ("getReader" in input) {
      const reader = input.getReader();
      return streamInput(
        () => reader.read(),
        () => reader.cancel(),
      );
    }
    if (Symbol.asyncIterator in input) {
      const iterator = input[Symbol.asyncIterator]();
      const destroy = "destroy" in input && typeof input.destroy === "function" ? input.destroy.bind(input) : undefined;
      return streamInput(
        () => iterator.next(),
        () => (destroy ? destroy() : iterator.return?.()),
      );
    }
    if ("read" in input && typeof input.read === "function") {
      // The caller's device may have been read before.
      await input.seek?.(0);
      return { device: input };
    }
  }
  throw new GilError("INVALID_ARGUMENT", "The input must be a path, bytes, a Blob, a stream or a device.");
}
