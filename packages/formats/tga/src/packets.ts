import type { RunDecoder, RunState, RunTarget } from "@gil-ts/codec/raster";
import type { Context } from "@gil-ts/core";
import { bytesOf, LONGEST_PACKET, RUN, type TgaHeader } from "./header.js";

/** Packets may cross rows, so a strip can start inside one. A run's pixel stays unread until the run is over. */
interface State extends RunState {
  /** The pixels that the present packet has yet to give. */
  left: number;
  run: boolean;
}

/** Below this many bytes, a loop is faster than a call that copies or fills. */
const LONG = 48;

export function copyBytes(from: Uint8Array, start: number, into: Uint8Array, to: number, length: number): void {
  if (length >= LONG) into.set(from.subarray(start, start + length), to);
  else for (let byte = 0; byte < length; byte++) into[to + byte] = from[start + byte];
}

/** Repeats the pixel at `to` until `length` bytes are filled. */
function repeatPixel(bytes: Uint8Array, to: number, pixelBytes: number, length: number): void {
  let done = Math.min(length, LONG);
  for (let at = to + pixelBytes; at < to + done; at++) bytes[at] = bytes[at - pixelBytes];
  // LONG is a whole number of pixels of every size.
  for (; done < length; done *= 2) bytes.copyWithin(to + done, to, to + Math.min(done, length - done));
}

export function packetDecoder({ width, bitsPerPixel }: TgaHeader, context: Context): RunDecoder<State> {
  const pixelBytes = bytesOf(bitsPerPixel);

  function decode(data: Uint8Array, state: State, { first, end, bytes }: RunTarget): number {
    let { left, run } = state;
    let pixel = (state.row - first) * width + state.x;
    const pixels = (end - first) * width;
    let at = 0;
    while (pixel < pixels && at + pixelBytes + (left === 0 ? 1 : 0) <= data.length) {
      if (left === 0) {
        run = data[at] >= RUN;
        left = (data[at++] & ~RUN) + 1;
      }
      let count = Math.min(left, pixels - pixel);
      if (!run && at + count * pixelBytes > data.length) count = Math.floor((data.length - at) / pixelBytes);
      const length = count * pixelBytes;
      if (bytes) {
        copyBytes(data, at, bytes, pixel * pixelBytes, run ? pixelBytes : length);
        if (run) repeatPixel(bytes, pixel * pixelBytes, pixelBytes, length);
      }
      pixel += count;
      left -= count;
      at += !run ? length : left === 0 ? pixelBytes : 0;
    }
    Object.assign(state, { row: first + Math.floor(pixel / width), x: pixel % width, left, run });
    return at;
  }

  return {
    start: { row: 0, x: 0, left: 0, run: false },
    longestPacket: 1 + LONGEST_PACKET * pixelBytes,
    decode,
    async finish(input, { left, run }) {
      if (left === 0) return;
      context.warn("The last packet has more pixels than the image, and the rest were ignored.");
      if (run) await input.skip(pixelBytes);
    },
  };
}
