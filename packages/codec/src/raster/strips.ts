import { type Context, type GilError, tightRowBytes } from "@gil-ts/core";
import type { ByteReader } from "../byte-reader.js";
import { truncated } from "../errors.js";
import type { RasterLayout } from "./layout.js";

/** From `row` on, in the file's order, pixels are missing. */
export interface Damage {
  readonly row: number;
  readonly error: GilError;
}

/**
 * Reads `count` rows from `first` on, counted in the file's order, with zeros for what is missing. `first` starts a
 * strip. After the last row, the input is at the end of the pixels. Damage is returned rather than thrown, since it
 * may lie in rows that nobody asks for.
 */
export type ReadStrip = (first: number, count: number, into: Uint8Array) => Promise<Damage | undefined>;

/** For uncompressed rows that start where `input` is. */
export function plainStrips(input: ByteReader, layout: RasterLayout, context: Context): ReadStrip {
  const start = input.position;
  const { pixelFormat, width, rowBytes } = layout;
  const padding = rowBytes - tightRowBytes(pixelFormat, width);
  return async (first, count, into) => {
    await input.seek(start + first * rowBytes);
    const got = await input.readUpTo(into);
    if (got === into.length) return undefined;
    into.fill(0, got);
    const whole = Math.floor((got + padding) / rowBytes);
    if (first + whole === layout.height) context.warn("The last row has no padding.");
    return whole < count ? { row: first + whole, error: truncated() } : undefined;
  };
}

/** How far a RunDecoder has come. It is copied with a spread, so it holds nothing that changes in place. */
export interface RunState {
  /** In the file's order. */
  row: number;
  x: number;
  /** Set to give up. */
  error?: GilError;
}

/** The rows that a RunDecoder is to pass, and the zeros into which it decodes them, unless they are being skipped. */
export interface RunTarget {
  readonly first: number;
  readonly end: number;
  readonly bytes?: Uint8Array;
}

/** A run-length coding. */
export interface RunDecoder<State extends RunState = RunState> {
  readonly start: State;
  /** It can always go on if it has this many bytes. */
  readonly longestPacket: number;
  /** Goes on until `state.row` reaches `target.end` or `data` runs out, and says how many bytes it used. */
  decode(data: Uint8Array, state: State, target: RunTarget): number;
  /** Passes and checks what follows the last pixel. */
  finish(input: ByteReader, state: State): Promise<void>;
}

/** About what the runtime spends on one entry of the index. */
const ENTRY_BYTES = 128;

/** For coded rows that start where `input` is. Where it can seek, an index of the strips passed lets it go back. */
export function runStrips(
  input: ByteReader,
  { width, height }: RasterLayout,
  stripRows: number,
  decoder: RunDecoder,
  context: Context,
): ReadStrip {
  let furthest = { strip: 0, position: input.position, state: decoder.start };
  const index = [furthest];

  /** Decodes the strip that starts at `from`, and gives the state after it. */
  async function pass(from: typeof furthest, bytes?: Uint8Array): Promise<RunState> {
    const first = from.strip * stripRows;
    const target = { first, end: Math.min(first + stripRows, height), bytes };
    const state = { ...from.state };
    await input.seek(from.position);
    while (state.row < target.end && !state.error) {
      const more = await input.fill(decoder.longestPacket);
      input.advance(decoder.decode(input.buffered, state, target));
      if (!more && state.row < target.end) state.error ??= truncated();
    }
    if (from === furthest) {
      furthest = { strip: from.strip + 1, position: input.position, state: { ...state } };
      if (input.device.seek) {
        context.reserve(ENTRY_BYTES);
        index.push(furthest);
      }
    }
    await context.pause();
    return state;
  }

  return async (first, _count, into) => {
    const strip = first / stripRows;
    while (furthest.strip < strip && !furthest.state.error) await pass(furthest);
    into.fill(0);
    const from = strip < furthest.strip ? index[strip] : furthest;
    const state = from.state.error ? from.state : await pass(from, into);
    const row = state.error?.code === "TRUNCATED" && state.x >= width ? state.row + 1 : state.row;
    if (state.error && row < height) return { row, error: state.error };
    if (first + stripRows >= height) await decoder.finish(input, state);
    return undefined;
  };
}
