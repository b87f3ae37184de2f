import {
  asBand,
  type Band,
  copyAndConvertPixels,
  createBand,
  type Header,
  type PixelFormat,
  type RowStage,
  type SampleArray,
  tightRowBytes,
  type View,
} from "@gil-ts/core";

/** The simplest way to write a RowStage: on rows of plain samples, one at a time. */
export interface RowFilter {
  /** The whole-sample format in which it takes rows. Any view is converted to it. */
  readonly pixelFormat: PixelFormat;
  /** The one in which it makes them, if that is another. They are converted to the result's. */
  readonly outputFormat?: PixelFormat;
  /** How many input rows it must have taken before it can make row `y`. It is given no more until it has. */
  needs(y: number): number;
  take(y: number, row: SampleArray): void;
  make(y: number, row: SampleArray): void;
  close?(): void;
}

/** Small enough to stay in the processor's cache. */
const BAND_BYTES = 512 * 1024;

/** After this long, a stage yields the rows that it has, so that an abort can be heard during a slow filter. */
const TIME_SLICE_MS = 20;

function bandFor(pixelFormat: PixelFormat, width: number, height: number): Band {
  return createBand(pixelFormat, width, Math.min(height, Math.ceil(BAND_BYTES / tightRowBytes(pixelFormat, width))));
}

/** A filter as a stage whose result has `header`. */
export function filterStage(filter: RowFilter, header: Header): RowStage {
  const { pixelFormat, outputFormat = pixelFormat } = filter;
  const output = bandFor(outputFormat, header.width, header.height);
  const result = output.colorConverted(header.pixelFormat);
  const [outputSamples, outputLength] = [output.samples, header.width * outputFormat.channelList.length];
  let scratch: Band | undefined;
  let [taken, made] = [0, 0];

  /** The view's own memory if that fits, and otherwise converted parts of it. */
  function* samplesOf(rows: View): Generator<Band> {
    const own = rows.is(pixelFormat) ? asBand(rows) : undefined;
    if (own) return yield own;
    for (let top = 0; top < rows.height; top += scratch.height) {
      if (!scratch || (top === 0 && scratch.height === 1)) scratch = bandFor(pixelFormat, rows.width, rows.height);
      const band = scratch.subband(0, Math.min(scratch.height, rows.height - top));
      copyAndConvertPixels(rows.subimage(0, top, rows.width, band.height), band);
      yield band;
    }
  }

  function* push(rows: View): Generator<View> {
    const length = rows.width * pixelFormat.channelList.length;
    let [filled, start] = [0, performance.now()];
    for (const { samples } of samplesOf(rows)) {
      for (let at = 0; at < samples.length && made < header.height; at += length) {
        filter.take(taken++, samples.subarray(at, at + length));
        while (made < header.height && filter.needs(made) <= taken) {
          filter.make(made++, outputSamples.subarray(filled * outputLength, ++filled * outputLength));
          if (filled < output.height && performance.now() - start < TIME_SLICE_MS) continue;
          yield result.subimage(0, 0, header.width, filled);
          [filled, start] = [0, performance.now()];
        }
      }
      if (made === header.height) break;
    }
    if (filled > 0) yield result.subimage(0, 0, header.width, filled);
  }

  return { header, push, close: () => filter.close?.() };
}
