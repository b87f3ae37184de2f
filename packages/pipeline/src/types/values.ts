// What goes into a pipeline, and what comes out.
import type { Paint } from "@gil-ts/codec/algorithm";
import type { Image, Metadata, PixelFormat, Size, View } from "@gil-ts/core";
import type { Input, ReadOptions, RowStream } from "@gil-ts/io";

/** What a pipeline reads. A string is a path, never a URL. */
export type PipelineInput = Input | View | RowStream | Request | Response;

/** The options of a whole run. The pipeline decides `atLeast` by itself, and leaves every stream open. */
export interface PipelineOptions extends Omit<ReadOptions, "atLeast" | "leaveOpen"> {
  /** What shows through transparent pixels if the result cannot hold alpha. Default "white". */
  readonly background?: Paint;
}

interface Outcome<F extends PixelFormat> extends Size {
  /** With a palette, this is the format of its colours. */
  readonly pixelFormat: F;
  /** Every warning of the run, as `onWarning` got it. */
  readonly warnings: readonly string[];
}

/** What a pipeline has written. */
export interface ResultInfo extends Outcome<PixelFormat> {
  readonly fileFormat: string;
  readonly mimeType: string;
  /** The length of the file, in bytes. */
  readonly size: number;
}

/** The picture as the steps would leave it, and the file that it comes from. */
export interface InputInfo extends Outcome<PixelFormat> {
  readonly metadata: Metadata;
  /** The file format of the input. It is undefined for a view, and so is `backend`. */
  readonly fileFormat: string | undefined;
  readonly backend: string | undefined;
  readonly pageCount: number;
  /** The picture is indices into a palette. */
  readonly indexed: boolean;
  /** What else the file format has to say. */
  readonly details: unknown;
}

export type WithInfo<T, Info> = T & { readonly info: Info };

/** An image that a pipeline has made. */
export type ImageResult<F extends PixelFormat = PixelFormat> = WithInfo<Image<F>, Outcome<F>>;
