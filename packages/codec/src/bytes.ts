/** Whether `bytes` holds `expected` at `offset`. Each character of a string stands for one byte. */
export function hasBytes(bytes: Uint8Array, expected: string | readonly number[], offset = 0): boolean {
  for (let index = 0; index < expected.length; index++) {
    const byte = typeof expected === "string" ? expected.charCodeAt(index) : expected[index];
    if (bytes[offset + index] !== byte) return false;
  }
  return true;
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** One byte for each character. */
export function latin1Bytes(text: string): Uint8Array<ArrayBuffer> {
  // Iterating over the string would first make a list of its characters, many times its size.
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/** One character for each byte. TextDecoder's "latin1" is Windows-1252, so it will not do. */
export function latin1Text(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Reverses the bytes of each sample of `size` bytes, in place: big-endian to little-endian, and back. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  if (size === 2) {
    const view = dataViewOf(bytes);
    for (let at = 0; at < bytes.length - 1; at += 2) view.setUint16(at, view.getUint16(at), true);
    return;
  }
  for (let start = 0; size > 1 && start + size <= bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}
