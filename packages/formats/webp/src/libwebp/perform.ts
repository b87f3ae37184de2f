import { defaultOptions } from "@jsquash/webp/meta.js";
import type { Job, Outcome, WebpSettings } from "./job.js";

interface Libwebp {
  decode(file: Uint8Array): { readonly data: Uint8ClampedArray } | null;
  encode(rgba: Uint8Array, width: number, height: number, config: object): Uint8Array | null;
}

/** The package's own types name a global that it does not declare. */
type Loader = (options: object) => Promise<Libwebp>;

function withAlpha(rgb: Uint8Array): Uint8Array {
  const rgba = new Uint32Array(rgb.length / 3);
  for (let to = 0, from = 0; to < rgba.length; to++, from += 3)
    rgba[to] = rgb[from] | (rgb[from + 1] << 8) | (rgb[from + 2] << 16) | (0xff << 24);
  return new Uint8Array(rgba.buffer);
}

/** In place. */
function withoutAlpha(bytes: Uint8Array): Uint8Array {
  let to = 0;
  for (let from = 0; from < bytes.length; from += 4) {
    bytes[to++] = bytes[from];
    bytes[to++] = bytes[from + 1];
    bytes[to++] = bytes[from + 2];
  }
  return bytes.subarray(0, to);
}

function encode(libwebp: Libwebp, { bytes, width, height, alpha }: Job, settings: WebpSettings): Outcome {
  const { quality, lossless, effort } = settings;
  // Without `exact`, colours under zero alpha are replaced. In lossless mode, `quality` is only more effort.
  const config = { ...defaultOptions, method: effort, ...(lossless ? { lossless: 1, exact: 1 } : { quality }) };
  return libwebp.encode(alpha ? bytes : withAlpha(bytes), width, height, config) ?? undefined;
}

function decode(libwebp: Libwebp, { bytes, alpha }: Job): Outcome {
  const image = libwebp.decode(bytes);
  if (!image) return undefined;
  const rgba = new Uint8Array(image.data.buffer);
  return alpha ? rgba : withoutAlpha(rgba);
}

/** What the decoder makes its result with, where there is no ImageData. */
class Pixels {
  constructor(readonly data: Uint8ClampedArray) {}
}

/** libwebp's loader would leave a global ImageData behind in Node, which other libraries take for a browser's. */
function withImageData<T>(work: () => T): T {
  if ("ImageData" in globalThis) return work();
  Reflect.set(globalThis, "ImageData", Pixels);
  try {
    return work();
  } finally {
    Reflect.deleteProperty(globalThis, "ImageData");
  }
}

/**
 * `loader` is @jsquash/webp's, for the job's direction, and `options` tell it where its WebAssembly is. Each job has
 * an instance of its own: WebAssembly memory never shrinks, and a failure may leave it in any state.
 */
export async function perform(job: Job, loader: unknown, options: object): Promise<Outcome> {
  const libwebp = await withImageData(() => (loader as Loader)({ print() {}, printErr() {}, ...options }));
  try {
    return withImageData(() => (job.settings ? encode(libwebp, job, job.settings) : decode(libwebp, job)));
  } catch {
    return undefined;
  }
}
