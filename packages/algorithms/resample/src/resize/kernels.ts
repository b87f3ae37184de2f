import { instantiate } from "../generated/resize.js";

/** The functions of assembly/resize.ts. All their arguments are addresses and counts. */
type Kernels = { readonly memory: WebAssembly.Memory } & Record<
  | "bytesDown"
  | "bytesAcross"
  | "bytesToFloats"
  | "wordsToFloats"
  | "floatsToBytes"
  | "floatsToWords"
  | "multiplyByAlpha"
  | "divideByAlpha"
  | "floatsAcross"
  | "floatsDown",
  (...args: number[]) => void
>;

const PAGE = 65536;
/** Kernels run past the end of a row by up to this much. */
const SLACK = 64;
/** Addresses stay positive 32-bit integers. */
const MAX_BYTES = 2 ** 30;
/** Memory never shrinks, so a large one is not kept. */
const MAX_KEPT_BYTES = 2 ** 24;

/** Making an instance takes longer than resizing a small image. */
let spare: Kernels | undefined;

/** Room for `bytes` and the overrun after them, ending on a cache line. */
export const padded = (bytes: number) => 64 * Math.ceil(bytes / 64) + SLACK;

/** Kernels with a zeroed block of memory for each of `sizes`, or undefined if WebAssembly cannot provide that. */
export function borrowKernels<Name extends string>(sizes: Record<Name, number>) {
  const at = { ...sizes };
  let end = 0;
  for (const name in sizes) {
    at[name] = end;
    end += padded(sizes[name]);
  }
  const kernels = end > MAX_BYTES ? undefined : (spare ?? instantiate<Kernels>());
  if (!kernels) return undefined;
  spare = undefined;
  const { memory } = kernels;
  if (memory.buffer.byteLength < end) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE));
  const { buffer } = memory;
  // Leftovers could be denormal floats, which are slow even in lanes that are thrown away.
  new Uint8Array(buffer, 0, end).fill(0);
  const giveBack = () => {
    if (buffer.byteLength <= MAX_KEPT_BYTES) spare = kernels;
  };
  return { kernels, buffer, at, giveBack };
}
