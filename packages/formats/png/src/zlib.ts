import { corrupt } from "@gil-ts/codec";

type Bytes = Uint8Array<ArrayBuffer>;

/** Deflate expands by at most this much: 258 bytes from two bits. */
export const MAX_EXPANSION = 1032;

/** Input goes in slices, so that the output that runs ahead of its reader is bounded. */
const SLICE_BYTES = 16 * 1024;

function streamOf(parts: readonly Bytes[]): ReadableStream<Bytes> {
  function* slices() {
    for (const part of parts)
      for (let at = 0; at < part.length; at += SLICE_BYTES) yield part.subarray(at, at + SLICE_BYTES);
  }
  const source = slices();
  return new ReadableStream({
    pull(controller) {
      const { done, value } = source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** The contents of a zlib stream, a piece at a time, so that the caller can stop at its limit. */
export async function* inflate(parts: readonly Bytes[]): AsyncGenerator<Bytes> {
  const reader = streamOf(parts).pipeThrough(new DecompressionStream("deflate")).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (cause) {
    throw corrupt("The compressed data is damaged.", cause);
  } finally {
    // Cancelling a stream that has failed only repeats its error.
    await reader.cancel().catch(() => {});
  }
}

export async function deflate(bytes: Uint8Array): Promise<Bytes> {
  const stream = streamOf([new Uint8Array(bytes)]).pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
