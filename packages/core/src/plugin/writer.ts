import type { PixelFormat } from "../pixel/pixel-format.js";
import type { Band } from "../view/band.js";
import type { Metadata } from "../view/metadata.js";
import type { Header } from "./reader.js";

/** A header as a Writer gets it: at least 1×1, in a pixel format that it listed, with the metadata to store. */
export interface WriterHeader<F extends PixelFormat = PixelFormat> extends Header<F> {
  readonly metadata: Metadata;
  /** How many pages the file will have, if the caller has said so. */
  readonly pageCount?: number;
}

/** Takes the rows of one image, top to bottom. Calls never overlap, and stop after a failure. */
export interface Writer {
  /** The rows may be the caller's own memory: leave them unchanged, and keep no reference. */
  writeRows(rows: Band): Promise<void>;
  /** Starts another image in the same file, after the last row of this one. */
  nextPage?(header: WriterHeader): Promise<void>;
  /** Called after the last row. */
  finish(): Promise<void>;
  /** Always called, finished or not. */
  close?(): void | Promise<void>;
}
