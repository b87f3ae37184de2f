import type { GilError } from "../error.js";
import type { Size } from "../view/point.js";
import type { Header } from "./reader.js";

export interface Limits {
  /** The bytes that one read, write or pipeline may hold at a time. Default 1 GiB. */
  readonly maxMemory: number;
  /** The pixels of one image, even if it is streamed. Default 2³². */
  readonly maxPixels: number;
  /** The bytes of profiles, EXIF, text and comments, once decompressed. Default 16 MiB. */
  readonly maxMetadata: number;
  /** Default 65,535. */
  readonly maxPages: number;
  /** The scans of a JPEG. Default 500. */
  readonly maxScans: number;
}

/** What a Reader or Writer gets from the call that opened it. */
export interface Context {
  readonly limits: Limits;
  /** Zeros, counted against `maxMemory`. Use it for everything whose size a file decides. */
  allocate(bytes: number): Uint8Array<ArrayBuffer>;
  /** Counts memory that is about to be allocated some other way. */
  reserve(bytes: number): void;
  /** Stops counting memory that is no longer held. */
  release(bytes: number): void;
  /** Reports a harmless defect. It throws if the caller is strict. */
  warn(message: string): void;
  readonly signal: AbortSignal | undefined;
  /** Await it now and then in long work: it lets the event loop turn when that is due, and throws after an abort. */
  pause(): Promise<void>;
}

/**
 * The kinds of thing that a Reader may leave out. "content" is a part of the picture or of its meaning, such as a mask.
 * "metadata" is something that people wrote. A "companion" is a preview, a pyramid level, a gain map or a video.
 */
export type Omission = "content" | "metadata" | "companion";

export interface ReadContext extends Context {
  /** The page that is wanted, from 0. Formats without pages can ignore it. */
  readonly page: number;
  /**
   * Set when the format may shrink on load. It takes the file's orientation, and gives the least size, as stored, that
   * is acceptable. With `full`, the header of the image at its full size, a pipeline can often accept less.
   */
  readonly atLeast: ((orientation?: number, full?: Header) => Size) | undefined;
  /** Extra channels are wanted in the rows, after the colours and alpha. */
  readonly keepExtraSamples: boolean;
  /**
   * Reports something in the file that the Reader does not deliver, in a whole sentence. It is no defect, so a strict
   * caller goes on. `io` warns of all but a companion, and a pipeline decides whether it is a loss.
   */
  omit(message: string, kind: Omission): void;
  /** Counts bytes of one page's metadata against `maxMetadata`. */
  countMetadata(bytes: number): void;
  /**
   * Reports damage that costs pixels, for a Reader that can go on after it. It throws `error` unless the caller
   * accepts a partial image. A Reader that cannot go on just throws.
   */
  lostPixels(error: GilError): void;
}
