import type { Context, InputDevice, OutputDevice } from "@gil-ts/core";
import { ByteReader } from "./byte-reader.js";
import { concatBytes } from "./bytes.js";
import { grown } from "./grow.js";

/** A device that reads `bytes`. */
export function memoryInput(bytes: Uint8Array): InputDevice & Required<Pick<InputDevice, "seek" | "size">> {
  let position = 0;
  return {
    size: bytes.length,
    async read(into) {
      const part = bytes.subarray(position, position + into.length);
      into.set(part);
      position += part.length;
      return part.length;
    },
    async seek(to) {
      position = to;
    },
  };
}

interface MemoryOutput extends OutputDevice {
  seek(position: number): Promise<void>;
  /** A copy of everything written. */
  toBytes(): Uint8Array<ArrayBuffer>;
  /** Writes everything to another device, without first joining it. */
  copyTo(device: OutputDevice): Promise<void>;
}

const PAGE_BYTES = 64 * 1024;

/** A device that keeps what is written, within the limits of `context` if there is one. */
export function memoryOutput(context?: Pick<Context, "allocate">): MemoryOutput {
  // Pages grow without the copies, and the slack, of one array that doubles.
  const pages: Uint8Array[] = [];
  let position = 0;
  let size = 0;
  const used = () => pages.map((page, index) => page.subarray(0, size - index * PAGE_BYTES));
  return {
    async write(bytes) {
      while (pages.length * PAGE_BYTES < position + bytes.length) {
        pages.push(context?.allocate(PAGE_BYTES) ?? new Uint8Array(pages.length === 0 ? 0 : PAGE_BYTES));
      }
      if (bytes.length > 0) pages[0] = grown(pages[0], Math.min(position + bytes.length, PAGE_BYTES), PAGE_BYTES);
      for (let done = 0; done < bytes.length; ) {
        const offset = position % PAGE_BYTES;
        const part = bytes.subarray(done, done + PAGE_BYTES - offset);
        pages[Math.floor(position / PAGE_BYTES)].set(part, offset);
        done += part.length;
        position += part.length;
      }
      size = Math.max(size, position);
    },
    async seek(to) {
      position = to;
    },
    async flush() {},
    toBytes: () => concatBytes(used()),
    async copyTo(device) {
      for (const page of used()) await device.write(page);
    },
  };
}

/** The rest of a file, within the limits. */
export async function readToEnd(input: ByteReader, context: Context): Promise<Uint8Array<ArrayBuffer>> {
  const { size } = input.device;
  if (size !== undefined) {
    const bytes = context.allocate(Math.max(0, size - input.position));
    return bytes.subarray(0, await input.readUpTo(bytes));
  }
  const parts: Uint8Array[] = [];
  while (await input.fill()) {
    const part = context.allocate(PAGE_BYTES);
    parts.push(part.subarray(0, await input.readUpTo(part)));
  }
  // For a moment the file is there twice.
  context.reserve(parts.length * PAGE_BYTES);
  const bytes = concatBytes(parts);
  context.release(parts.length * PAGE_BYTES);
  return bytes;
}

/** `input` if its device can seek. Otherwise the rest of the file in memory, with positions counted from there. */
export async function seekable(input: ByteReader, context: Context): Promise<ByteReader> {
  return input.device.seek ? input : new ByteReader(memoryInput(await readToEnd(input, context)));
}
