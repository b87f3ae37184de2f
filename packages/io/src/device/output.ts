import { GilError, type OutputDevice } from "@gil-ts/core";
import { openFileOutput } from "#files";
import type { OpenedOutput } from "./opened.js";

/** The part of Node's Writable that is used, so that these types need none of Node's. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  destroy?(): unknown;
}

/** Where a file is written. A string is a path, and a URL must be a `file:` one. */
export type Output = string | URL | WritableStream<Uint8Array> | NodeWritable | OutputDevice;

// Both kinds of stream may keep a chunk after accepting it, so each gets a copy.

function webStreamOutput(stream: WritableStream<Uint8Array>): OpenedOutput {
  const writer = stream.getWriter();
  return {
    device: { write: (bytes) => writer.write(new Uint8Array(bytes)), flush: async () => {} },
    commit: () => writer.close(),
    // Aborting queues behind a write that may never end, so nothing waits for it.
    discard: async () => void writer.abort(new GilError("IO", "The image was not finished.")).catch(() => {}),
  };
}

function nodeStreamOutput(stream: NodeWritable): OpenedOutput {
  let failure: Error | undefined;
  let fail: ((error: Error) => void) | undefined;
  stream.on("error", (error) => {
    failure ??= error;
    fail?.(error);
  });
  const call = (start: (callback: (error?: Error | null) => void) => unknown) =>
    new Promise<void>((resolve, reject) => {
      fail = reject;
      if (failure) reject(failure);
      else start((error) => (error ? reject(error) : resolve()));
    });
  const device = {
    write: (bytes: Uint8Array) => call((done) => stream.write(new Uint8Array(bytes), done)),
    flush: async () => {},
  };
  // Standard output and error belong to the whole process.
  if ("fd" in stream && (stream.fd === 1 || stream.fd === 2)) return { device };
  return { device, commit: () => call((done) => stream.end(done)), discard: async () => void stream.destroy?.() };
}

export async function openOutput(output: Output): Promise<OpenedOutput> {
  if (typeof output === "string" || output instanceof URL) return openFileOutput(output);
  if (typeof output === "object" && output !== null) {
    if ("getWriter" in output) return webStreamOutput(output);
    if ("end" in output && "on" in output) return nodeStreamOutput(output);
    if (typeof output.write === "function" && typeof output.flush === "function") return { device: output };
  }
  throw new GilError(
    "INVALID_ARGUMENT",
    "The output must be a path, a stream or a device. To get bytes, use encodeView.",
  );
}
