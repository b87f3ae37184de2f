import { corrupt } from "@gil-ts/codec";
import pako from "pako";
import { endsEarly } from "../decompressor.js";

const PART_BYTES = 16 * 1024;
/** Thrown through pako, which has no other way to stop. */
const ENOUGH = Symbol();

/**
 * utif hands Deflate to pako with no bound on the output, so we call pako ourselves. `fullBytes` is the size of a whole
 * strip or tile: going on well past that reaches the checksum even of padded or damaged data.
 */
export function inflate(stored: Uint8Array, into: Uint8Array, fullBytes: number): void {
  const inflater = new pako.Inflate({ chunkSize: PART_BYTES, windowBits: 15 });
  let [length, status] = [0, 0];
  inflater.onData = (part) => {
    if (length < into.length) into.set(part.subarray(0, into.length - length), length);
    length += part.length;
    if (length > 2 * fullBytes + PART_BYTES) throw ENOUGH;
  };
  inflater.onEnd = (code) => {
    status = code;
  };
  try {
    inflater.push(stored, true);
  } catch (error) {
    if (error !== ENOUGH) throw error;
  }
  if (status !== 0) throw corrupt("The Deflate data is damaged.");
  if (length < into.length) throw endsEarly();
}
