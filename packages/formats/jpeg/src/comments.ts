import { latin1Text } from "@gil-ts/codec";
import type { Context, TextEntry } from "@gil-ts/core";
import { COM, MAX_PAYLOAD, segmentBytes } from "./segments.js";

/** The text of a COM segment, or undefined for the binary data that some cameras put there. */
export function commentText(payload: Uint8Array): string | undefined {
  const bytes = payload.subarray(0, payload.findLastIndex((byte) => byte !== 0) + 1);
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // T.81 names no encoding, and older programs wrote Latin-1.
    return latin1Text(bytes);
  }
}

/** A comment that one segment cannot hold goes on in the next, from the start of a character. */
function segmentsOf(text: string): Uint8Array[] {
  const segments: Uint8Array[] = [];
  const payload = new Uint8Array(MAX_PAYLOAD);
  for (let rest = text; rest !== ""; ) {
    const { read, written } = new TextEncoder().encodeInto(rest, payload);
    segments.push(segmentBytes(COM, payload.subarray(0, written)));
    rest = rest.slice(read);
  }
  return segments;
}

export function commentSegments(entries: readonly TextEntry[], context: Context): Uint8Array[] {
  const isComment = ({ keyword }: TextEntry) => keyword.toLowerCase() === "comment";
  const others = new Set(entries.filter((entry) => !isComment(entry)).map(({ keyword }) => JSON.stringify(keyword)));
  if (others.size > 0)
    context.warn(`JPEG holds no text but comments, so ${[...others].join(", ")} is left out. Write PNG to keep it.`);
  return entries.filter(isComment).flatMap(({ text }) => segmentsOf(text));
}
