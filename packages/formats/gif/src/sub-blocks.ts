import { type ByteReader, truncated } from "@gil-ts/codec";
import type { Context } from "@gil-ts/core";
import { MAX_SUB_BLOCK } from "./blocks.js";

/**
 * Shows `visit` each data sub-block (section 15) up to the terminator, as a range of bytes that it must not keep. If the
 * file ends first, `visit` gets what there is, and the error is TRUNCATED.
 */
export async function readSubBlocks(
  input: ByteReader,
  context: Context,
  visit: (bytes: Uint8Array, start: number, end: number) => void,
): Promise<void> {
  for (;;) {
    const bytes = input.buffered;
    let at = 0;
    while (at < bytes.length && at + bytes[at] < bytes.length) {
      const size = bytes[at++];
      if (size === 0) return input.advance(at);
      visit(bytes, at, at + size);
      at += size;
    }
    input.advance(at);
    const needed = 1 + (bytes[at] ?? 0);
    await context.pause();
    if (await input.fill(needed)) continue;
    const rest = input.buffered;
    if (rest.length > 1) visit(rest, 1, rest.length);
    throw truncated();
  }
}

/** Splits data into sub-blocks, without the terminator. */
export function subBlocksOf(data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + Math.ceil(data.length / MAX_SUB_BLOCK));
  for (let from = 0, to = 0; from < data.length; from += MAX_SUB_BLOCK, to += 1 + MAX_SUB_BLOCK) {
    bytes[to] = Math.min(MAX_SUB_BLOCK, data.length - from);
    bytes.set(data.subarray(from, from + MAX_SUB_BLOCK), to + 1);
  }
  return bytes;
}
