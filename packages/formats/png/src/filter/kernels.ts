import { instantiate } from "../generated/filter.js";

/** In the order of their numbers in the file. */
export const FILTER_TYPES = ["none", "sub", "up", "average", "paeth"] as const;
const [SUB, UP, AVERAGE, PAETH] = [1, 2, 3, 4];

type RowKernel = (type: number, filtered: number, prior: number, row: number, length: number, step: number) => void;

/** The functions of assembly/filter.ts, and the memory that their addresses point into. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly unfilter: RowKernel;
  readonly filter: RowKernel;
  cost(filtered: number, length: number): number;
}

type SimdKernels = Kernels & { readonly memory: WebAssembly.Memory };

const PAGE = 65536;
/** Addresses stay positive 32-bit integers. */
const MAX_BYTES = 2 ** 30;
/** Memory never shrinks, so a large one is not kept. */
const MAX_KEPT_BYTES = 2 ** 20;

function predict(type: number, left: number, above: number, corner: number): number {
  if (type === SUB) return left;
  if (type === UP) return above;
  if (type === AVERAGE) return (left + above) >> 1;
  if (type !== PAETH) return 0;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

export function plainKernels(size: number): Kernels {
  const bytes = new Uint8Array(size);
  return {
    memory: bytes,
    unfilter(type, filtered, prior, row, length, step) {
      for (let x = 0; x < length; x++) {
        const predicted = predict(type, bytes[row + x - step], bytes[prior + x], bytes[prior + x - step]);
        bytes[row + x] = bytes[filtered + x] + predicted;
      }
    },
    filter(type, filtered, prior, row, length, step) {
      for (let x = 0; x < length; x++) {
        const predicted = predict(type, bytes[row + x - step], bytes[prior + x], bytes[prior + x - step]);
        bytes[filtered + x] = bytes[row + x] - predicted;
      }
    },
    cost(filtered, length) {
      let sum = 0;
      for (let x = 0; x < length; x++) sum = (sum + Math.abs((bytes[filtered + x] << 24) >> 24)) | 0;
      return sum;
    },
  };
}

/** Making an instance takes longer than decoding a small image. */
let spare: SimdKernels | undefined;

/** Kernels with `size` bytes of zeros, which are the caller's alone until `giveBack`. */
export function borrowKernels(size: number): { readonly kernels: Kernels; giveBack(): void } {
  const kernels = size > MAX_BYTES ? undefined : (spare ?? instantiate<SimdKernels>());
  if (!kernels) return { kernels: plainKernels(size), giveBack() {} };
  spare = undefined;
  const { memory } = kernels;
  const missing = size - memory.buffer.byteLength;
  new Uint8Array(memory.buffer).fill(0, 0, size);
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
  return {
    kernels,
    giveBack() {
      if (memory.buffer.byteLength <= MAX_KEPT_BYTES) spare = kernels;
    },
  };
}
