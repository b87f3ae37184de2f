import { latin1Bytes } from "@gil-ts/codec";

export const [MAPPED, COLOR, GRAY, RLE] = [1, 2, 3, 8];

export interface Parts {
  type: number;
  bits: number;
  width?: number;
  height?: number;
  descriptor?: number;
  id?: string;
  map?: { first?: number; bits: number; bytes: number[] };
  pixels: number[];
  /** Bytes of an extension area, by their place in it. */
  extension?: Record<number, ArrayLike<number>>;
}

export const short = (value: number) => [value & 255, value >> 8];

export function tgaFile({ type, bits, width = 1, height = 1, descriptor = 0, id = "", map, pixels, extension }: Parts) {
  const mapFields = map
    ? [...short(map.first ?? 0), ...short(map.bytes.length / Math.ceil(map.bits / 8)), map.bits]
    : [0, 0, 0, 0, 0];
  const header = [id.length, map ? 1 : 0, type, ...mapFields, 0, 0, 0, 0, ...short(width), ...short(height)];
  const body = [...header, bits, descriptor, ...latin1Bytes(id), ...(map?.bytes ?? []), ...pixels];
  if (!extension) return Uint8Array.from(body);
  const area = new Uint8Array(495);
  for (const [at, bytes] of Object.entries({ 0: short(495), ...extension })) area.set(bytes, Number(at));
  const footer = [...short(body.length), 0, 0, 0, 0, 0, 0, ...latin1Bytes("TRUEVISION-XFILE.\0")];
  return Uint8Array.from([...body, ...area, ...footer]);
}
