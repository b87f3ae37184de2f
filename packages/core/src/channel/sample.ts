export type SampleType = "uint8" | "uint16" | "uint32" | "int8" | "int16" | "int32" | "float32" | "float64";

export type SampleArray =
  Uint8Array | Uint16Array | Uint32Array | Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

interface SampleArrayConstructor {
  new (length: number): SampleArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): SampleArray;
  readonly BYTES_PER_ELEMENT: number;
}

export const SAMPLE_ARRAYS: Readonly<Record<SampleType, SampleArrayConstructor>> = {
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

export function sampleBytes(sampleType: SampleType): number {
  return SAMPLE_ARRAYS[sampleType].BYTES_PER_ELEMENT;
}

/** The same memory as samples. `bytes` must start on a multiple of the sample's size. */
export function samplesOver(bytes: Uint8Array, sampleType: SampleType): SampleArray {
  const length = Math.floor(bytes.length / sampleBytes(sampleType));
  return new SAMPLE_ARRAYS[sampleType](bytes.buffer, bytes.byteOffset, length);
}
