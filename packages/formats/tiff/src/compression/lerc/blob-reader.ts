import { corrupt, dataViewOf } from "@gil-ts/codec";

export const damaged = () => corrupt("The LERC data is damaged.");

/** LERC's data types, by their codes. */
export const DATA_TYPES = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
] as const;
export const [INT8, UINT8, INT16, UINT16, INT32, UINT32, FLOAT32, FLOAT64] = DATA_TYPES.keys();
export type Samples = InstanceType<(typeof DATA_TYPES)[number]>;

const GETTERS = [
  "getInt8",
  "getUint8",
  "getInt16",
  "getUint16",
  "getInt32",
  "getUint32",
  "getFloat32",
  "getFloat64",
] as const;
const USES_LOOKUP_TABLE = 0x20;

/** Reads the little-endian values of a blob in order, and refuses to go past its end. */
export class BlobReader {
  readonly view: DataView;
  at = 0;
  readonly #lookupTable = new Uint32Array(256);

  constructor(readonly bytes: Uint8Array) {
    this.view = dataViewOf(bytes);
  }

  /** Passes `count` bytes, and says where they start. */
  pass(count: number): number {
    if (count < 0 || this.at + count > this.bytes.length) throw damaged();
    this.at += count;
    return this.at - count;
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.pass(count), this.at);
  }

  value(type: number): number {
    return this.view[GETTERS[type]](this.pass(DATA_TYPES[type].BYTES_PER_ELEMENT), true);
  }

  /** `count` numbers of `bits` each, lowest bit first. */
  #unpack(into: Uint32Array, count: number, bits: number): void {
    const { bytes } = this;
    const mask = 2 ** bits - 1;
    const start = this.pass(Math.ceil((count * bits) / 8));
    for (let index = 0, position = 0; index < count; index++, position += bits) {
      const at = start + (position >> 3);
      const shift = position & 7;
      const low = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> shift;
      into[index] = (shift + bits > 32 ? low | (bytes[at + 4] << (32 - shift)) : low) & mask;
    }
  }

  /** Reads a "bit-stuffed" list, which must have `count` numbers, into the start of `into`. */
  bitStuffed(into: Uint32Array, count: number): void {
    const flags = this.value(UINT8);
    const [bits, countType] = [flags & 31, [UINT32, UINT16, UINT8].at(flags >> 6)];
    if (countType === undefined || this.value(countType) !== count) throw damaged();
    if (!(flags & USES_LOOKUP_TABLE)) {
      this.#unpack(into, count, bits);
      return;
    }
    // The table's first entry is always 0, and is not stored.
    const stored = this.value(UINT8) - 1;
    if (stored < 1) throw damaged();
    this.#unpack(this.#lookupTable, stored, bits);
    this.#unpack(into, count, 32 - Math.clz32(stored));
    for (let index = 0; index < count; index++) {
      if (into[index] > stored) throw damaged();
      into[index] = into[index] && this.#lookupTable[into[index] - 1];
    }
  }
}
