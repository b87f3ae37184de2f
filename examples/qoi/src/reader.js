import { ByteReader, corrupt, dataViewOf, hasBytes, truncated } from "@gil-ts/codec";
import { rgb8, rgba8 } from "@gil-ts/core";
import {
  END,
  HEADER_BYTES,
  LONGEST_CHUNK,
  LONGEST_RUN,
  MAGIC,
  OP_DIFF,
  OP_INDEX,
  OP_LUMA,
  OP_RGB,
  OP_RGBA,
  OP_RUN,
  OPAQUE_BLACK,
  pack,
  slotOf,
} from "./format.js";

async function readHeader(input) {
  const bytes = await input.take(HEADER_BYTES);
  if (!hasBytes(bytes, MAGIC)) throw corrupt("The file does not start as a QOI file does.");
  const [width, height] = [4, 8].map((at) => dataViewOf(bytes).getUint32(at));
  const [channels, colorspace] = bytes.subarray(12);
  if (width === 0 || height === 0) throw corrupt(`The image is ${width}×${height}, so it has no pixels.`);
  if (channels !== 3 && channels !== 4) throw corrupt(`A pixel has 3 or 4 channels, not ${channels}.`);
  return {
    width,
    height,
    pixelFormat: channels === 4 ? rgba8 : rgb8,
    details: { linear: colorspace === 1 },
    minimumFileBytes: HEADER_BYTES + Math.ceil((width * height) / LONGEST_RUN),
  };
}

const chunkLength = (op) => (op === OP_RGBA ? 5 : op === OP_RGB ? 4 : (op & 0xc0) === OP_LUMA ? 2 : 1);

/** The pixel that the chunk at `at` stands for. */
function pixelOf(chunks, at, previous, seen) {
  const op = chunks[at];
  const alpha = previous >>> 24;
  if (op >= OP_RGB)
    return pack(chunks[at + 1], chunks[at + 2], chunks[at + 3], op === OP_RGBA ? chunks[at + 4] : alpha);
  const tag = op & 0xc0;
  if (tag === OP_INDEX) return seen[op];
  if (tag === OP_RUN) return previous;
  if (tag === OP_DIFF) return moved(previous, ((op >> 4) & 3) - 2, ((op >> 2) & 3) - 2, (op & 3) - 2);
  const green = (op & 63) - 32;
  return moved(previous, green + (chunks[at + 1] >> 4) - 8, green, green + (chunks[at + 1] & 15) - 8);
}

const moved = (pixel, red, green, blue) => pack(pixel + red, (pixel >> 8) + green, (pixel >> 16) + blue, pixel >>> 24);

export async function openReader(device, _settings, context) {
  const input = new ByteReader(device);
  const info = await readHeader(input);
  const channels = info.pixelFormat.channelList.length;
  // Runs cross rows, so all of this lasts from one call to the next.
  const seen = new Int32Array(64);
  let pixel = OPAQUE_BLACK;
  let repeats = 0;
  let rowsLeft = info.height;

  /** Sets `bytes` from `to` on, as far as the buffered chunks go, and says how far that was. */
  function decodeBuffered(bytes, to) {
    const chunks = input.buffered;
    let at = 0;
    for (; to < bytes.length; to += channels, repeats--) {
      if (repeats === 0) {
        const op = chunks[at];
        if (at + chunkLength(op) > chunks.length) break;
        pixel = pixelOf(chunks, at, pixel, seen);
        seen[slotOf(pixel)] = pixel;
        repeats = op >= OP_RUN && op < OP_RGB ? op - OP_RUN + 1 : 1;
        at += chunkLength(op);
      }
      for (let channel = 0; channel < channels; channel++) bytes[to + channel] = pixel >> (8 * channel);
    }
    input.advance(at);
    return to;
  }

  return {
    info,
    async readRows({ bytes, height }) {
      for (let done = 0; done < bytes.length; ) {
        await input.fill(LONGEST_CHUNK);
        const reached = decodeBuffered(bytes, done);
        if (reached === done) throw truncated();
        done = reached;
        await context.pause();
      }
      rowsLeft -= height;
      if (rowsLeft > 0) return;
      await input.fill(END.length);
      if (!hasBytes(input.buffered, END)) context.warn("The end marker does not follow the last pixel.");
    },
  };
}
