import { unsupported } from "@gil-ts/codec";

declare const Buffer: { from(memory: ArrayBufferLike, offset: number, length: number): Uint8Array };

export function checkRuntime(): void {
  if (typeof Buffer === "undefined") throw unsupported("The bmp-js backend needs Buffer, so it runs only in Node.");
}

/** The same memory, as bmp-js wants it. */
export function asBuffer(bytes: Uint8Array): Uint8Array {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
