import { promisify } from "node:util";
import * as zlib from "node:zlib";
import type { DeflateOptions, InflateOptions, Parts } from "./types.js";

const CHUNK_BYTES = 256 * 1024;
/** How many chunks the thread pool may run ahead of the reader. */
const CHUNKS_AHEAD = 4;

const plain = ({ buffer, byteOffset, length }: Uint8Array) => new Uint8Array(buffer, byteOffset, length);

export async function* inflate(
  parts: Parts,
  { raw }: InflateOptions,
  onError: (cause: unknown) => never,
): AsyncGenerator<Uint8Array, void> {
  const stream = (raw ? zlib.createInflateRaw : zlib.createInflate)({ chunkSize: CHUNK_BYTES });
  const ready: Uint8Array[] = [];
  let failure: Error | undefined;
  let busy = false;
  let wake = () => {};
  stream.on("data", (chunk: Buffer) => {
    if (ready.push(plain(chunk)) >= CHUNKS_AHEAD) stream.pause();
    wake();
  });
  stream.on("error", (error) => {
    failure = error;
    wake();
  });

  /** Hands out chunks until the stream wants more input. */
  async function* whileBusy() {
    while (busy && !failure) {
      const chunk = ready.shift();
      stream.resume();
      if (chunk) yield chunk;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  try {
    let given = 0;
    for await (const part of parts) {
      given += part.length;
      busy = true;
      stream.write(part, () => {
        busy = false;
        wake();
      });
      yield* whileBusy();
      // Input that is left over lies past the end of the stream.
      if (failure || stream.bytesWritten < given) break;
    }
    yield* ready.splice(0);
    if (failure) onError(failure);
    while (stream.read() !== null);
    yield* ready;
  } finally {
    stream.destroy();
  }
}

export async function deflateBytes(bytes: Uint8Array, { level = 6 }: DeflateOptions): Promise<Uint8Array> {
  return plain(
    await promisify(zlib.deflate)(bytes, { level, chunkSize: Math.max(1024, Math.min(bytes.length, CHUNK_BYTES)) }),
  );
}
