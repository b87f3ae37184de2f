import { GilError } from "@gil-ts/core";

export interface WebpSettings {
  readonly quality: number;
  readonly lossless: boolean;
  readonly effort: number;
}

/** With settings, pixels to encode. Without, a file to decode. `bytes` is given away. */
export interface Job {
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
  /** Whether the pixels are rgba8 rather than rgb8. */
  readonly alpha: boolean;
  readonly settings?: WebpSettings;
}

/** The pixels or the file, or undefined if libwebp refused. */
export type Outcome = Uint8Array | undefined;

export function notStarted(cause: unknown): GilError {
  const advice =
    "It needs its .wasm files, WebAssembly ('wasm-unsafe-eval' in a Content Security Policy) and, to write, SIMD.";
  return new GilError("UNSUPPORTED", `libwebp could not be started. ${advice}`, { cause });
}
