import { invalid } from "../errors.js";
import type { OpenedInput } from "./opened.js";

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) =>
  new Uint8Array(buffer, byteOffset, byteLength);

function streamInput(next: () => Promise<{ done?: boolean; value?: unknown }>, release: () => unknown): OpenedInput {
  let chunk: Uint8Array = new Uint8Array(0);
  const read = async (into: Uint8Array) => {
    while (chunk.length === 0) {
      const { done, value } = await next();
      if (done) return 0;
      if (!ArrayBuffer.isView(value)) throw invalid("The stream must give bytes, not text or objects.");
      chunk = bytesOf(value);
    }
    const part = chunk.subarray(0, into.length);
    into.set(part);
    chunk = chunk.subarray(part.length);
    return part.length;
  };
  // Releasing queues behind a read that may never end, so nothing waits for it.
  const close = async () => void Promise.resolve(release()).catch(() => {});
  return { device: { read }, close };
}

export function webStreamInput(stream: ReadableStream<Uint8Array>, leaveOpen: boolean): OpenedInput {
  const reader = stream.getReader();
  return streamInput(
    () => reader.read(),
    () => (leaveOpen ? reader.releaseLock() : reader.cancel()),
  );
}

/** The parts of Node's Readable that are used. A request to a server has a `method`, and a socket is `writable`. */
interface NodeReadable extends AsyncIterable<Uint8Array> {
  readonly method?: string | null;
  readonly writable?: boolean;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<Uint8Array>;
  resume?(): unknown;
  destroy?(): unknown;
}

export function iterableInput(stream: NodeReadable, leaveOpen: boolean): OpenedInput {
  // Destroying a request or a socket would take away the way to answer it.
  const spared = leaveOpen || !!stream.method || !!stream.writable;
  const iterator = (spared && stream.iterator?.({ destroyOnReturn: false })) || stream[Symbol.asyncIterator]();
  return streamInput(
    () => iterator.next(),
    async () => {
      if (stream.destroy && !spared) return stream.destroy();
      if (!stream.destroy || stream.iterator) await iterator.return?.();
      // A client may not listen for the answer until it has sent all of its request.
      if (stream.method) stream.resume?.();
    },
  );
}
