import { corrupt } from "@gil-ts/codec";

// ITU-T T.81, annex B.
export const MARKER = {
  SOF0: 0xc0,
  SOF2: 0xc2,
  DHT: 0xc4,
  RST0: 0xd0,
  RST7: 0xd7,
  SOI: 0xd8,
  EOI: 0xd9,
  SOS: 0xda,
  DQT: 0xdb,
  DRI: 0xdd,
} as const;

export interface Segment {
  readonly marker: number;
  /** What follows the length. */
  readonly body: Uint8Array;
  /** The entropy-coded data after a scan's header. */
  readonly data?: Uint8Array;
}

export const isRestart = (marker: number) => marker >= MARKER.RST0 && marker <= MARKER.RST7;
export const isFrame = ({ marker }: Segment) => marker >> 4 === 0xc && marker !== MARKER.DHT && marker !== 0xcc;
export const isScan = ({ marker }: Segment) => marker === MARKER.SOS;
export const isTable = ({ marker }: Segment) => marker === MARKER.DQT || marker === MARKER.DHT || marker === MARKER.DRI;

/** The entropy-coded data at the start of `bytes`: all before the first marker other than a restart. */
export function scanData(bytes: Uint8Array): Uint8Array {
  let at = bytes.indexOf(0xff);
  while (at >= 0 && (bytes[at + 1] === 0 || isRestart(bytes[at + 1]))) at = bytes.indexOf(0xff, at + 2);
  return at < 0 ? bytes : bytes.subarray(0, at);
}

/** More than the scans and tables of any real file. */
const MAX_SEGMENTS = 0xffff;

/** The segments at the start of `bytes`, and what follows them. `untilScan` stops before the first coded data. */
export function readSegments(bytes: Uint8Array, { untilScan = false } = {}): { segments: Segment[]; rest: Uint8Array } {
  const segments: Segment[] = [];
  let at = 0;
  while (bytes[at] === 0xff && bytes[at + 1] > 0 && bytes[at + 1] !== MARKER.EOI) {
    const marker = bytes[at + 1];
    if (marker === 0xff || marker === MARKER.SOI || isRestart(marker)) {
      at += marker === 0xff ? 1 : 2;
      continue;
    }
    const end = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
    if (end < at + 4 || end > bytes.length || segments.length === MAX_SEGMENTS)
      throw corrupt("The JPEG data is damaged.");
    const data = marker === MARKER.SOS && !untilScan ? scanData(bytes.subarray(end)) : undefined;
    segments.push({ marker, body: bytes.subarray(at + 4, end), data });
    at = end + (data?.length ?? 0);
    if (marker === MARKER.SOS && untilScan) break;
  }
  return { segments, rest: bytes.subarray(at) };
}

/** The parts of a whole JPEG file that holds `segments`. */
export function writeSegments(segments: readonly Segment[]): Uint8Array[] {
  const parts = segments.flatMap(({ marker, body, data }) => {
    const length = body.length + 2;
    return [Uint8Array.of(0xff, marker, length >> 8, length), body, ...(data ? [data] : [])];
  });
  return [Uint8Array.of(0xff, MARKER.SOI), ...parts, Uint8Array.of(0xff, MARKER.EOI)];
}
