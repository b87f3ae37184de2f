import type { Context, InputDevice } from "@gil-ts/core";

const CHUNK_BYTES = 2 ** 16;

/**
 * Lets a device that cannot seek be read twice, by holding what has been read. It fetches only what is asked for, so
 * that an endless stream meets the limits on pages and metadata long before the one on memory.
 */
export function replayable(device: InputDevice, context: Pick<Context, "allocate">): InputDevice {
  const chunks: Uint8Array[] = [];
  let [position, held] = [0, 0];
  return {
    async read(into) {
      while (position >= held) {
        if (held === chunks.length * CHUNK_BYTES) chunks.push(context.allocate(CHUNK_BYTES));
        const got = await device.read(chunks[chunks.length - 1].subarray(held % CHUNK_BYTES));
        if (got === 0) return 0;
        held += got;
      }
      const start = position % CHUNK_BYTES;
      const count = Math.min(into.length, held - position, CHUNK_BYTES - start);
      into.set(chunks[Math.floor(position / CHUNK_BYTES)].subarray(start, start + count));
      position += count;
      return count;
    },
    async seek(to) {
      position = to;
    },
  };
}
