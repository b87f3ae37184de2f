import type { InputDevice } from "@gil-ts/core";
import type { GreedyFile } from "./files.js";

/** The size that an endless file has if it can seek. */
const ENDLESS_BYTES = 2 ** 40;

export function deviceOf({ bytes, repeated }: Pick<GreedyFile, "bytes" | "repeated">, seekable: boolean): InputDevice {
  const loop = repeated && Buffer.alloc(repeated.length * Math.ceil(2 ** 16 / repeated.length), repeated);
  let at = 0;
  async function read(into: Uint8Array): Promise<number> {
    const rest = loop && at >= bytes.length ? loop.subarray((at - bytes.length) % loop.length) : bytes.subarray(at);
    const part = rest.subarray(0, into.length);
    into.set(part);
    at += part.length;
    return part.length;
  }
  async function seek(position: number): Promise<void> {
    at = position;
  }
  return seekable ? { read, seek, size: loop ? ENDLESS_BYTES : bytes.length } : { read };
}
