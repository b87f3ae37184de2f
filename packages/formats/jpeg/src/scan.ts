import { corrupt } from "@gil-ts/codec";
import type { Component, Frame } from "./frame.js";

export interface ScanHeader {
  readonly components: readonly Component[];
  /** The numbers of the Huffman tables of each component. */
  readonly tables: readonly { readonly dc: number; readonly ac: number }[];
  /** The first and last coefficient, in zigzag order. */
  readonly start: number;
  readonly end: number;
  /** The bit at which the previous scan of these coefficients stopped, or 0, and the one at which this scan does. */
  readonly high: number;
  readonly low: number;
}

const MAX_LOW_BIT = 13;

/** An SOS segment of a DCT frame (T.81, B.2.3). */
export function parseScan(payload: Uint8Array, frame: Frame): ScanHeader {
  const count = payload[0];
  if (!count || payload.length !== 4 + 2 * count) throw corrupt("A scan header has the wrong length.");
  const components: Component[] = [];
  const tables = [];
  for (let at = 1; at < 1 + 2 * count; at += 2) {
    // Some encoders give every component the same id, and mean them in order.
    const component = frame.components.find((each) => each.id === payload[at] && !components.includes(each));
    if (!component) throw corrupt(`A scan names the component ${payload[at]}, which the frame does not have.`);
    components.push(component);
    tables.push({ dc: payload[at + 1] >> 4, ac: payload[at + 1] & 15 });
  }
  // A sequential scan has no use for the other fields, and some encoders leave them as zeros.
  if (frame.process !== "progressive") return { components, tables, start: 0, end: 63, high: 0, low: 0 };
  const [start, end, bits] = payload.subarray(-3);
  const [high, low] = [bits >> 4, bits & 15];
  const validBand = start === 0 ? end === 0 : start <= end && end < 64 && count === 1;
  if (!validBand || low > MAX_LOW_BIT || (high !== 0 && low !== high - 1))
    throw corrupt("A progressive scan's header is invalid.");
  return { components, tables, start, end, high, low };
}

const UNSEEN = -1;

/** How much of the image the scans so far have given. */
export class Coverage {
  /** For each coefficient of each component, the lowest bit that is known. */
  readonly #lowest: Int8Array[];

  constructor(private readonly frame: Frame) {
    this.#lowest = frame.components.map(() => new Int8Array(64).fill(UNSEEN));
  }

  /** Says whether the scan follows on from those before it. */
  add({ components, start, end, high, low }: ScanHeader): boolean {
    let follows = true;
    for (const component of components) {
      const band = this.#lowest[this.frame.components.indexOf(component)].subarray(start, end + 1);
      if (band.some((bit) => bit !== (high || UNSEEN))) follows = false;
      band.fill(low);
    }
    return follows;
  }

  /** A progressive file may stop short of full precision, but not of this. */
  get hasEveryComponent(): boolean {
    return this.#lowest.every(([dc]) => dc !== UNSEEN);
  }

  get complete(): boolean {
    return this.#lowest.every((bits) => bits.every((bit) => bit === 0));
  }
}
