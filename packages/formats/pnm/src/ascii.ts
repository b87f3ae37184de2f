import { type ByteReader, corrupt, truncated } from "@gil-ts/codec";
import type { ReadContext, SampleArray } from "@gil-ts/core";
import { CARRIAGE_RETURN, HASH, isSpace, LINE_FEED, ZERO } from "./format.js";

/** Longer stretches without a sample count as metadata, so that a limit ends an endless comment. */
const FREE_GAP_BYTES = 4096;

/** Fills `samples` from decimal text. In a bitmap each digit is a sample, with or without white space between. */
export async function readAscii(
  input: ByteReader,
  samples: SampleArray,
  bitmap: boolean,
  context: ReadContext,
): Promise<void> {
  const NONE = -1;
  const largest = 256 ** samples.BYTES_PER_ELEMENT - 1;
  let count = 0;
  let value = NONE;
  let inComment = false;
  let gap = 0;
  while (count < samples.length) {
    if (!(await input.fill())) {
      if (value !== NONE) samples[count++] = value;
      if (count < samples.length) throw truncated();
      return;
    }
    const text = input.buffered;
    const countBefore = count;
    let at = 0;
    for (; at < text.length; at++) {
      const byte = text[at];
      const digit = byte - ZERO;
      if (inComment) inComment = byte !== LINE_FEED && byte !== CARRIAGE_RETURN;
      else if (digit >= 0 && digit <= 9 && !(bitmap && value !== NONE)) {
        value = value === NONE ? digit : 10 * value + digit;
        if (value > largest) throw corrupt("A sample is far above the header's maxval.");
      } else if (value !== NONE) {
        samples[count++] = value;
        value = NONE;
        if (count === samples.length) break;
        // This byte ended a sample, and may also begin a comment or the next bit.
        at--;
      } else if (byte === HASH) inComment = true;
      else if (!isSpace(byte)) throw corrupt(`Byte ${input.position + at} is neither a digit nor white space.`);
    }
    input.advance(at);
    gap = count === countBefore ? gap + at : 0;
    if (gap <= FREE_GAP_BYTES) continue;
    context.countMetadata(at);
    await context.pause();
  }
}

/** The format asks for lines of at most this length. */
const LINE_LENGTH = 70;

/** Decimal text in which each row starts a line. */
export function asciiRows(samples: SampleArray, rowLength: number, maxval: number): Uint8Array {
  const perLine = Math.floor((LINE_LENGTH + 1) / (String(maxval).length + 1));
  const lines: string[] = [];
  for (let row = 0; row < samples.length; row += rowLength) {
    for (let at = 0; at < rowLength; at += perLine) {
      lines.push(samples.subarray(row + at, row + Math.min(at + perLine, rowLength)).join(" "));
    }
  }
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
