import { dataViewOf } from "@gil-ts/codec";

export interface Parts {
  width?: number;
  height?: number;
  bits: number;
  compression?: number;
  headerSize?: number;
  /** 32-bit fields, by their place in the file. */
  fields?: Record<number, number>;
  /** Masks or palette entries after the header. */
  table?: number[];
  pixels: number[];
  after?: number[];
}

export function bmpFile(parts: Parts): Uint8Array {
  const { width = 1, height = 1, bits, compression = 0, headerSize = 40, table = [], pixels, after = [] } = parts;
  const offset = 14 + headerSize + 4 * table.length;
  const file = new Uint8Array(offset + pixels.length + after.length);
  const view = dataViewOf(file);
  const fields = { 2: offset + pixels.length, 10: offset, 14: headerSize, 18: width, 22: height, 30: compression };
  file.set([0x42, 0x4d]);
  view.setUint16(26, 1, true);
  view.setUint16(28, bits, true);
  for (const [at, value] of Object.entries({ ...fields, ...parts.fields })) view.setUint32(Number(at), value, true);
  for (const [index, word] of table.entries()) view.setUint32(14 + headerSize + 4 * index, word, true);
  file.set([...pixels, ...after], offset);
  return file;
}
