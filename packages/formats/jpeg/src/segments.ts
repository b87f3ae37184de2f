import { type ByteReader, concatBytes, corrupt, truncated } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";

// Markers, by the byte that follows 0xff (ITU-T T.81, table B.1).
export const SOF0 = 0xc0;
export const SOF1 = 0xc1;
export const SOF2 = 0xc2;
export const DHT = 0xc4;
export const DAC = 0xcc;
export const RST0 = 0xd0;
export const SOI = 0xd8;
export const EOI = 0xd9;
export const SOS = 0xda;
export const DQT = 0xdb;
export const DRI = 0xdd;
export const APP0 = 0xe0;
export const APP1 = 0xe1;
export const APP2 = 0xe2;
export const APP13 = 0xed;
export const APP14 = 0xee;
export const COM = 0xfe;
const TEM = 0x01;
const JPG = 0xc8;

/** A segment's length counts its own two bytes. */
export const MAX_PAYLOAD = 0xffff - 2;

/** More than ordinary files have in a row. The rest count as metadata, so that a limit ends an endless run of them. */
const [FREE_SEGMENTS, FREE_STRAY_BYTES] = [64, 4096];
const SEGMENT_COST = 512;

export const isRestart = (marker: number) => marker >= RST0 && marker < RST0 + 8;
export const isApplication = (marker: number) => marker >> 4 === APP0 >> 4;
export const isFrame = (marker: number) => marker >> 4 === SOF0 >> 4 && ![DHT, JPG, DAC].includes(marker);

/** The next marker that starts a segment, or EOI. Like libjpeg, it passes over whatever comes before. */
export async function readMarker(input: ByteReader, context: ReadContext): Promise<number> {
  let stray = false;
  let previous = 0;
  const start = input.position;
  while (await input.fill()) {
    await context.pause();
    const { buffered } = input;
    for (let at = 0; at < buffered.length; previous = buffered[at++]) {
      const byte = buffered[at];
      if (byte === 0xff) continue;
      if (previous !== 0xff || byte <= TEM || isRestart(byte)) {
        stray = true;
        continue;
      }
      input.advance(at + 1);
      if (byte < SOF0 || byte === SOI)
        throw corrupt(`The marker 0xff${byte.toString(16).padStart(2, "0")} is out of place.`);
      if (stray) context.warn("There are stray bytes between the segments.");
      return byte;
    }
    input.advance(buffered.length);
    if (input.position - start > FREE_STRAY_BYTES) context.countMetadata(buffered.length);
  }
  throw truncated();
}

/** The markers before EOI. The caller reads each one's payload. */
export async function* readMarkers(input: ByteReader, context: ReadContext): AsyncGenerator<number> {
  for (let count = 1; ; count++) {
    const marker = await readMarker(input, context);
    if (marker === EOI) return;
    if (count > FREE_SEGMENTS) context.countMetadata(SEGMENT_COST);
    yield marker;
  }
}

/** What follows a marker. It is valid until the next read. */
export async function readPayload(input: ByteReader): Promise<Uint8Array> {
  const length = (await input.takeView(2)).getUint16(0);
  // libjpeg takes a length too short to count itself for an empty segment. One that must hold something then fails.
  return input.take(Math.max(0, length - 2));
}

export const uint16Bytes = (value: number) => [value >> 8, value & 0xff];
export const uint32Bytes = (value: number) => [...uint16Bytes(value >>> 16), ...uint16Bytes(value & 0xffff)];
export const markerBytes = (marker: number) => Uint8Array.of(0xff, marker);

/** Cuts what is too long for one segment into pieces of at most `size` bytes. */
export function piecesOf(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

export function segmentBytes(marker: number, ...parts: (Uint8Array | readonly number[])[]): Uint8Array {
  const payload = concatBytes(parts.map((part) => new Uint8Array(part)));
  return concatBytes([Uint8Array.of(0xff, marker, ...uint16Bytes(payload.length + 2)), payload]);
}
